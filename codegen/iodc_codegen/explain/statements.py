"""Words one row, and gives its formulas, who read them, and the ids of its requirements."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from iodc_codegen.analysis.formulas import Formula
from iodc_codegen.analysis.requirements import Provenance, ValueList
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Row, RuleRow, UseRow
from iodc_codegen.explain.abbreviations import Abbreviations
from iodc_codegen.schema.code_uses import RULE_IDS
from iodc_codegen.schema.links import row_link
from iodc_codegen.schema.model import ItemCount
from iodc_codegen.schema.titles import citation, title
from iodc_codegen.schema.traverse import Holder

_USAGES = {"M": "mandatory", "C": "conditional", "U": "optional"}
_SIDES = {"either": "", "shared": ", shared only", "per_frame": ", per frame only"}
_READERS = {
    "grammar": "Read by the grammar",
    "reading": "Read by a model-labelled reading",
    "written": "Written in a patch or a profile",
    "unread": "Not read yet",
    "missing": "The text is missing from the source",
}
_GROUPS = {
    "defined": "Defined",
    "baseline": "Baseline, so any code may be used",
    "conditional": "Defined only in some cases, so not checked",
}
_MOST_TERMS = 40


_OTHERWISE = {
    "True": "Allowed otherwise.",
    "False": "Not allowed otherwise.",
    "unknown": "Whether it is allowed otherwise is not known, so that is no error.",
}


def name_of(row: Row) -> str:
    """The first line of a row."""
    outer, level = "".join(f"{sequence} > " for sequence in row.site.within), row.presence.level
    if isinstance(row, AttributeRow):
        source = f", from {row.source}" if row.source else ""
        return f"{outer}{row.name}: Type {level}{_items(row.items)}{source}"
    if isinstance(row, RuleRow):
        rule = row.rule
        return f"{outer}{row.name}: rule {rule.id} ({rule.severity}), {rule.source or rule.section}"
    table = row.setting.schema.tables[row.name]
    if not isinstance(row, UseRow):
        return f"{outer}Include the {title(table)} ({row.name}), {citation(table)}"
    if row.kind == "module":
        return f"{title(table)} ({row.name}), {row.entity}: {_USAGES[level]}"
    return f"{table.name} functional group ({row.name}): {_USAGES[level]}{_SIDES[row.side]}"


def details_of(row: Row, texts: Mapping[str, str], names: Abbreviations) -> Iterator[str]:
    yield from _rule(row, names) if isinstance(row, RuleRow) else _condition(row, texts)
    if isinstance(row, AttributeRow):
        for overridden in row.overrides:
            yield f"Its Type overrides that in the {title(row.setting.schema.tables[overridden])}."
        for listed in row.value_lists:
            yield from _value_list(listed, texts)
        yield from _groups(row)
        for check in row.checks:
            yield from formula("Its value is right if", check.holds)
            yield from _reader(check.provenance, texts)
    if row.requirements:
        yield f"Ids: {', '.join(each.id for each in row.requirements)}"
    if isinstance(row.written, Holder) and (link := row_link(row.setting.schema, row.written)):
        yield link


def formula(lead: str, stated: Formula) -> Iterator[str]:
    yield f"{lead} {stated.words}."
    yield f"  {' '.join(stated.text.split())}"


def _condition(row: Row, texts: Mapping[str, str]) -> Iterator[str]:
    presence, is_include = row.presence, isinstance(row, IncludeRow)
    required, otherwise = presence.required, presence.otherwise
    if presence.is_conditional:
        if required.always or required.never:
            yield "Always required." if required.always else "Never required."
        else:
            yield from formula("Its rows apply if" if is_include else "Required if", required)
        if not is_include and not required.always:
            plain = _OTHERWISE.get(otherwise.text)
            yield from [plain] if plain else formula("Otherwise allowed only if", otherwise)
    if not presence.forbidden.never:
        yield from formula("Not allowed if", presence.forbidden)
    if presence.provenance:
        yield from _reader(presence.provenance, texts)


def _value_list(listed: ValueList, texts: Mapping[str, str]) -> Iterator[str]:
    kind = "Enumerated Values" if listed.kind == "enumerated" else "Defined Terms"
    where = f" for Value {listed.position}" if listed.position else ""
    rest = len(listed.values) - _MOST_TERMS
    is_cut = rest > 0 and listed.kind == "defined"
    shown = listed.values[:_MOST_TERMS] if is_cut else listed.values
    values = ", ".join(str(value) or "(empty)" for value in shown)
    yield f"{kind}{where}: {values}{f' and {rest} more' if is_cut else ''}"
    if not listed.when.always:
        yield from (f"  {line}" for line in formula("They hold if", listed.when))
        yield from (f"  {line}" for line in _reader(listed.requirement.provenance, texts))


def _groups(row: AttributeRow) -> Iterator[str]:
    """Those that an invocation or an IOD names are shown by their rules, if they are Defined."""
    schema, here = row.setting.schema, (row.site.owner, row.site.within, row.name, "")
    for use in schema.code_uses if row.inner.includes else ():
        if (use.table, use.within, use.keyword, use.iod) == here:
            yield f"Codes: {', '.join(f'CID {each}' for each in use.groups)} ({_GROUPS[use.kind]})"


def _rule(row: RuleRow, names: Abbreviations) -> Iterator[str]:
    rule, (requirement,) = row.rule, row.requirements
    if rule.tables and rule.iods:
        yield f"Only in: {', '.join(row.setting.schema.iods[each].name for each in rule.iods)}."
    if not requirement.applies.always:
        yield from formula("Checked if", names.shortened(requirement.applies, rule.definitions))
    yield from formula("Demands that", names.shortened(requirement.holds, rule.definitions))
    for name, meaning in names.new():
        yield from formula(f"{name} stands for:", meaning)
    if not rule.source and rule.id not in RULE_IDS:
        yield "A model-labelled reading of the standard's prose."


def _reader(provenance: Provenance | None, texts: Mapping[str, str]) -> Iterator[str]:
    assert provenance is not None
    sentence = f" (sentence {provenance.sentence})" if provenance.sentence else ""
    gap = " The source text has a gap." if provenance.gap else ""
    yield f"{_READERS[provenance.origin]}{sentence}.{gap}"
    if provenance.sentence in texts:
        yield f"  Text: {texts[provenance.sentence]}."
    elif texts and provenance.sentence:
        yield "  The given text does not have this sentence."


def _items(count: ItemCount | None) -> str:
    if count is None:
        return ""
    if count.least == count.most:
        return f", {count.least} item{'s' * (count.least != 1)}"
    return f", {count.least} {'or more' if count.most is None else f'to {count.most}'} items"
