"""What differs between two rows for one attribute, apart from the rows nested in them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from iodc_codegen.conditions import nodes as n
from iodc_codegen.diff.atoms import conjunction, disjunction, negation
from iodc_codegen.diff.changes import Detail, Difference, Effect, changed
from iodc_codegen.diff.formulas import APPLIES, Demand, Judge, Words, read
from iodc_codegen.diff.levels import Line
from iodc_codegen.diff.presence import compare_presence, condition_details
from iodc_codegen.diff.value_sets import compare_value_sets, value_details
from iodc_codegen.schema.dump_rows import dump_item_count
from iodc_codegen.schema.model import Attribute, Check, ItemCount

_LISTED = 6
_BROKEN = Words("an error", "fine")


def compare_rows(judge: Judge, old: Line, new: Line, shared: Sequence[str] = ()) -> Difference:
    """`shared` names the includes on both ways, whose conditions are compared on their own."""
    before, after = old.row, new.row
    if not isinstance(before, Attribute) or not isinstance(after, Attribute):
        return Difference()
    if before == after and not _guards(old, shared) and not _guards(new, shared):
        return Difference()
    return (
        _presence(judge, old, new, shared)
        + _items(before.items, after.items)
        + compare_value_sets(judge, before, after, (old.site, new.site))
        + _checks(judge, before, after, (old, new))
        + _overrides(before.overrides, after.overrides)
    )


def describe(line: Line) -> tuple[Detail, ...]:
    """The lines of a row that is new."""
    row = line.row
    if not isinstance(row, Attribute):
        return ()
    return (
        *changed(type=(None, row.type)),
        *condition_details(None, line.presence().stated()),
        *changed(items=(None, _count(row.items))),
        *value_details((), row.value_sets),
        *_check_details((), row.checks),
    )


def list_attributes(lines: Sequence[Line]) -> tuple[Detail, ...]:
    """For a whole table that is new: its first attributes, those of Type 1 and 2 in front."""
    rows = [line.row for line in lines if isinstance(line.row, Attribute)]
    rows.sort(key=lambda row: (row.type == "3", row.type.endswith("C")))
    names = ", ".join(f"{row.keyword} ({row.type})" for row in rows[:_LISTED])
    return changed(
        attributes=(None, names + f" and {len(rows) - _LISTED} more" * bool(rows[_LISTED:]))
    )


def has_demands(line: Line) -> bool:
    """Whether the row says more about an attribute than its Type."""
    row = line.row
    return isinstance(row, Attribute) and bool(
        row.checks
        or row.rows
        or _range(row.items) != _range(None)
        or any(values.kind == "enumerated" for values in row.value_sets)
    )


def _presence(judge: Judge, old: Line, new: Line, shared: Sequence[str]) -> Difference:
    before, after = old.presence(shared), new.presence(shared)
    found = compare_presence(judge, before, after)
    if before.guard == after.guard:
        return found
    if has_demands(old) or has_demands(new):
        guards = Demand(before.guard, old.site), Demand(after.guard, new.site)
        found += judge.compare(*guards, APPLIES)
    details = changed(included_if=(_guards(old, shared), _guards(new, shared)))
    return found + Difference(details=details) if found else found


def _guards(line: Line, shared: Sequence[str]) -> str:
    includes = (step.include for step in line.via if step.include.table not in shared)
    return "; ".join(each.condition.required_if for each in includes if each.condition)


def _items(old: ItemCount | None, new: ItemCount | None) -> Difference:
    (old_least, old_most), (new_least, new_most) = _range(old), _range(new)
    effect = Effect.of(
        stricter=new_least > old_least or new_most < old_most,
        looser=new_least < old_least or new_most > old_most,
    )
    details = changed(items=(_count(old), _count(new)))
    return Difference(effect, details) if effect or (old and new) else Difference()


def _range(count: ItemCount | None) -> tuple[int, float]:
    """An empty sequence is judged by its Type, so 0-n, 1-n and no count allow the same."""
    if count is None:
        return 1, math.inf
    return max(count.least, 1), math.inf if count.most is None else count.most


def _count(count: ItemCount | None) -> str | None:
    return str(dump_item_count(count)) if count else None


def _checks(judge: Judge, old: Attribute, new: Attribute, lines: Iterable[Line]) -> Difference:
    if old.checks == new.checks:
        return Difference()
    demands = [Demand(_broken(row), line.site) for row, line in zip((old, new), lines, strict=True)]
    found = judge.compare(demands[0], demands[1], _BROKEN)
    details = _check_details(old.checks, new.checks)
    return Difference(found.effect, details, found.cases) if found else found


def _broken(row: Attribute) -> n.Node:
    formulas = (read(check.require, row.place, row.keyword) for check in row.checks)
    has_value = n.Call("has_value", (n.Ref(None, row.keyword),))
    return conjunction(has_value, disjunction(*map(negation, formulas)))


def _check_details(old: Iterable[Check], new: Iterable[Check]) -> tuple[Detail, ...]:
    before, after = ([check.require for check in checks] for checks in (old, new))
    lost = "; ".join(text for text in before if text not in after)
    return changed(require=(lost, "; ".join(text for text in after if text not in before)))


def _overrides(old: Sequence[str], new: Sequence[str]) -> Difference:
    """A Type that gives way is one demand fewer."""
    effect = Effect.of(stricter=set(old) - set(new), looser=set(new) - set(old))
    return Difference(effect, changed(overrides=(", ".join(sorted(old)), ", ".join(sorted(new)))))
