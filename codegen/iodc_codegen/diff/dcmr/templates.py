"""Compares templates, row by row."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Literal

from iodc_codegen.analysis.comparison.differences import Detail, Difference, Effect, changed
from iodc_codegen.analysis.comparison.templates import formulas
from iodc_codegen.analysis.comparison.templates.rows import RowJudge, by_sentence, stated
from iodc_codegen.diff.changes import Action, Change, Sentence, on_side
from iodc_codegen.diff.dcmr.groups import action_of
from iodc_codegen.diff.dcmr.links import entry_link, link
from iodc_codegen.diff.dcmr.pairing import pair_rows
from iodc_codegen.diff.dcmr.reach import Reach
from iodc_codegen.schema.dcmr.lazy import Lazy, differing
from iodc_codegen.schema.dcmr.model import Dcmr, Template, TemplateRow, walk
from iodc_codegen.schema.model import Schema


def template_changes(old: Schema, new: Schema, reach: Reach) -> Iterator[Change]:
    """One that comes or goes does so with the rows and uses that name it, which have the effect."""
    for id_ in differing(old.dcmr.templates, new.dcmr.templates):
        was, now = old.dcmr.templates.get(id_), new.dcmr.templates.get(id_)
        action, name = action_of(was, now)
        anchor = entry_link(old, new, action, f"sect_TID_{id_}")
        whole = Change("template", action, f"TID {id_}", Effect.NEUTRAL, name=name, link=anchor)
        if was and now:
            found = list(_Pair(old, new, was, now).changes(whole))
        else:
            found = [replace(whole, sentences=_brought(new, now.rows) if now else ())]
        yield from (replace(change, iods=reach.of_template(id_)) for change in found)


class _Pair:
    def __init__(self, old: Schema, new: Schema, was: Template, now: Template) -> None:
        self.old, self.new, self.was, self.now = old, new, was, now
        self.numbers = pair_rows(was, now)
        were, are = old.dcmr.groups, new.dcmr.groups
        groups = Lazy((*were, *are), lambda id_: are[id_] if id_ in are else were[id_])
        self.judge = RowJudge(replace(new.dcmr, groups=groups), self.numbers)

    def changes(self, whole: Change) -> Iterator[Change]:
        if found := self._heading() + self._order():
            yield replace(whole, effect=found.effect, details=found.details)
        in_table = replace(whole, kind="template row", table=whole.subject)
        before, after = _rows(self.was), _rows(self.now)
        for number, (parent, row) in before.items():
            if number in self.numbers:
                yield from self._row(in_table, parent, row, *after[self.numbers[number]])
            elif not parent or parent in self.numbers:
                yield self._lone(in_table, "removed", parent, row)
        paired = {"", *self.numbers.values()}
        for number, (parent, row) in after.items():
            if number not in paired and parent in paired:
                yield self._lone(in_table, "added", parent, row)

    def _heading(self) -> Difference:
        was, now = self.was, self.now
        flags = {
            key: (str(getattr(was, key)).lower(), str(getattr(now, key)).lower())
            for key in ("extensible", "ordered", "root")
        }
        parameters = [", ".join(sorted(each.parameters)) for each in (was, now)]
        effect = Effect.of(
            stricter=was.extensible > now.extensible or was.ordered < now.ordered,
            looser=was.extensible < now.extensible or was.ordered > now.ordered,
        )
        details = changed(
            name=(was.name, now.name), **flags, parameters=(parameters[0], parameters[1])
        )
        return Difference(effect, details)

    def _order(self) -> Difference:
        """Among the rows that stay side by side. It means nothing unless it is significant."""
        found = Difference()
        before, after = _rows(self.was), _rows(self.now)
        siblings: dict[str, list[str]] = {}
        for number, (parent, _) in before.items() if self.was.ordered and self.now.ordered else ():
            now = self.numbers.get(number)
            if now and after[now][0] == self.numbers.get(parent, parent):
                siblings.setdefault(parent, []).append(now)
        for were in siblings.values():
            are = [number for number in after if number in were]
            if details := changed(order=(", ".join(were), ", ".join(are))):
                found += Difference(Effect.BOTH, details)
        return found

    def _row(
        self, change: Change, above: str, old: TemplateRow, parent: str, new: TemplateRow
    ) -> Iterator[Change]:
        found = Difference(details=changed(row=(old.number, new.number)))
        if (above and self.numbers.get(above)) != parent:
            within = Detail(
                "within", (above and f"row {above}") or None, (parent and f"row {parent}") or None
            )
            found += Difference(Effect.BOTH, (within,))
        found += self.judge.compare(old, new)
        if found:
            were, are = list(_sentences("old", old)), list(_sentences("new", new))
            is_alike = [(e.fingerprint, e.formula) for e in were] == [
                (e.fingerprint, e.formula) for e in are
            ]
            yield replace(
                change,
                action="changed",
                subject=new.number,
                effect=found.effect,
                details=found.details,
                cases=found.cases,
                link=link(self.new, new.paragraph) or link(self.old, old.paragraph) or change.link,
                sentences=() if is_alike else (*were, *are),
            )

    def _lone(self, change: Change, action: Action, parent: str, row: TemplateRow) -> Change:
        """A row of one side, with those nested in it."""
        is_added = action == "added"
        schema, other = (self.new, self.was) if is_added else (self.old, self.now)
        demanded = _demands(schema.dcmr, row, set())
        # Any item may have concept modifiers (PS3.16 6.2.4).
        foreign = not other.extensible and row.relationship != "HAS CONCEPT MOD"
        effect = Effect.of(stricter=demanded, looser=foreign)
        lines = {
            "within": parent and f"row {parent}",
            **stated(row),
            "rows": ", ".join(each.number for _, each in walk(row.rows)),
        }
        details = changed(**{key: (None, line) for key, line in lines.items()})
        sentences = tuple(_sentences("new" if is_added else "old", row))
        return replace(
            change,
            action=action,
            subject=row.number,
            effect=effect if is_added else Effect.of(stricter=foreign, looser=demanded),
            details=on_side(action, details),
            link=link(schema, row.paragraph) or change.link,
            sentences=sentences + (_brought(schema, row.rows) if is_added else ()),
        )


def _rows(template: Template) -> Mapping[str, tuple[str, TemplateRow]]:
    """By number, each with the number of the row that it is nested in."""
    return {
        row.number: (above[-1].number if above else "", row) for above, row in walk(template.rows)
    }


def _demands(dcmr: Dcmr, row: TemplateRow, seen: set[str]) -> bool:
    """Whether an item can be missed. An included template may demand none."""
    if not formulas.can_hold(formulas.required(row)):
        return False
    if not row.include:
        return True
    if row.baseline or row.include in seen or row.include not in dcmr.templates:
        return False
    seen.add(row.include)
    return any(_demands(dcmr, each, seen) for each in dcmr.templates[row.include].rows)


def _sentences(side: Literal["old", "new"], row: TemplateRow) -> Iterator[Sentence]:
    """Their text is filled in where the DocBook is at hand."""
    return (Sentence(side, "", sentence, line, "", "") for sentence, line in by_sentence(row))


def _brought(schema: Schema, rows: tuple[TemplateRow, ...]) -> tuple[Sentence, ...]:
    return tuple(
        replace(each, where=f"row {row.number}", link=link(schema, row.paragraph))
        for _, row in walk(rows)
        for each in _sentences("new", row)
    )
