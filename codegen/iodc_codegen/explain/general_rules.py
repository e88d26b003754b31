"""Words the rules of profiles that belong to no table."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from iodc_codegen.analysis import Analysis
from iodc_codegen.explain.abbreviations import Abbreviations
from iodc_codegen.explain.statements import details_of
from iodc_codegen.schema.confidentiality import PRIVATE, shown_tag
from iodc_codegen.schema.model import AT_HAND, DataElement, GeneralRule, Schema

_MOST_NAMED = 8


def general_lines(
    analysis: Analysis, wanted: Callable[[GeneralRule, str], bool], subject: str = ""
) -> Iterator[str]:
    """`wanted` is also given the id of the rule's requirement."""
    names = Abbreviations()
    for general, row in analysis.general_rules:
        rule = general.rule
        if wanted(general, row.id):
            reach = "At any depth" if general.tags else "In any data set"
            about = subject or _subjects(general, analysis.schema)
            sources = ", ".join(dict.fromkeys((rule.source, rule.section)))
            yield ""
            yield f"{reach}{about and ', '}{about}: rule {rule.id} ({rule.severity}), {sources}"
            yield f"  Says: {rule.message}"
            if rule.iods:
                yield f"  Only in: {', '.join(analysis.schema.iods[e].name for e in rule.iods)}."
            yield from (f"  {line}" for line in details_of(row, {}, names))


def is_about(general: GeneralRule, element: DataElement) -> bool:
    if general.rule.keyword != AT_HAND.keyword:
        return general.rule.keyword == element.keyword
    return any(
        bool(element.creator)
        if tag == PRIVATE
        else re.fullmatch(tag.replace("x", "."), element.tag)
        for tag in general.tags
    )


def _subjects(general: GeneralRule, schema: Schema) -> str:
    rule = general.rule
    if rule.keyword != AT_HAND.keyword:
        return " > ".join((*rule.within, rule.keyword))
    keywords = {e.tag: e.keyword for e in schema.dictionary.values() if e.tag in general.tags}
    named = [keywords.get(tag) or shown_tag(tag) for tag in general.tags[:_MOST_NAMED]]
    rest = len(general.tags) - _MOST_NAMED
    return ", ".join(named) + (f" and {rest} more" if rest > 0 else "")
