"""The conditions of templates that a new text brought, and those that nobody has read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from iodc_codegen.diff.dcmr.links import link
from iodc_codegen.regenerate.entries import Sentence, Wording
from iodc_codegen.schema.dcmr.model import RowCondition, TemplateRow, conditional_rows
from iodc_codegen.schema.model import Schema


@dataclass(frozen=True)
class TemplateReview:
    changed: tuple[Sentence, ...]
    """New, or reworded if it has a `was`."""
    unread: tuple[Sentence, ...]


def review_templates(
    schema: Schema, former: Schema | None, texts: Mapping[str, str]
) -> TemplateReview:
    """A sentence counts once for each template, as its row numbers mean that template's rows."""
    changed, unread = [], []
    for id_ in schema.dcmr.templates:
        before = _conditions(former or schema, id_)
        for rows, now, was in _paired(before, schema, id_):
            entry = Sentence(
                f"TID {id_} row{'s' * (len(rows) > 1)} {', '.join(e.number for e in rows)}",
                link(schema, rows[0].paragraph or f"sect_TID_{id_}"),
                _wording(now, texts),
                _wording(was, texts) if was else None,
            )
            if now.origin == "unread":
                unread.append(entry)
            elif all(now.sentence != each.sentence for each in before.values()):
                changed.append(entry)
    return TemplateReview(tuple(changed), tuple(unread))


def _conditions(schema: Schema, id_: str) -> dict[str, RowCondition]:
    """By row. Those of a patch have no sentence."""
    template = schema.dcmr.templates.get(id_)
    found = conditional_rows(template) if template else ()
    return {row.number: condition for row, condition in found if condition.sentence}


def _paired(
    before: Mapping[str, RowCondition], schema: Schema, id_: str
) -> Iterator[tuple[list[TemplateRow], RowCondition, RowCondition | None]]:
    """Each sentence with its rows, and the one whose place it took."""
    uses: dict[RowCondition, list[TemplateRow]] = {}
    for row, condition in conditional_rows(schema.dcmr.templates[id_]):
        if condition.sentence:
            uses.setdefault(condition, []).append(row)
    for now, rows in uses.items():
        were = (before[row.number] for row in rows if row.number in before)
        yield rows, now, next((each for each in were if each.sentence != now.sentence), None)


def _wording(condition: RowCondition, texts: Mapping[str, str]) -> Wording:
    keys = {"required_if": condition.required_if, "forbidden_if": condition.forbidden_if}
    formula = "; ".join(f"{key}: {each}" for key, each in keys.items() if each != "False")
    if condition.origin == "unread":
        formula = "(unread)"
    elif condition.origin != "grammar":
        formula = f"{formula or 'False'} ({condition.origin})"
    return Wording(condition.sentence, texts.get(condition.sentence, ""), formula)
