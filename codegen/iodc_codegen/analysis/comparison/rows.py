"""What differs between two rows for one attribute, apart from the rows nested in them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from iodc_codegen.analysis.comparison.differences import Detail, Difference, Effect, changed
from iodc_codegen.analysis.comparison.judge import APPLIES, Judge, Trigger, Words
from iodc_codegen.analysis.comparison.presence import Guarded, compare_presence, condition_details
from iodc_codegen.analysis.comparison.value_lists import compare_value_lists, value_details
from iodc_codegen.analysis.requirements import Requirement
from iodc_codegen.analysis.rows import AttributeRow, ExpandedRow
from iodc_codegen.conditions.nodes import conjunction, disjunction, negation
from iodc_codegen.schema.dump_rows import dump_item_count
from iodc_codegen.schema.model import ItemCount

_LISTED = 6
_BROKEN = Words("an error", "fine")


def compare_rows(
    judge: Judge, old: ExpandedRow, new: ExpandedRow, shared: Sequence[str] = ()
) -> Difference:
    """`shared` names the includes on both ways, whose conditions are compared on their own."""
    before, after = old.row, new.row
    if not isinstance(before, AttributeRow) or not isinstance(after, AttributeRow):
        return Difference()
    if before.written == after.written and not _guards(old, shared) and not _guards(new, shared):
        return Difference()
    return (
        _presence(judge, old, new, shared)
        + compare_counts(before.items, after.items)
        + compare_value_lists(judge, before, after)
        + _checks(judge, before, after)
        + _overrides(before.overrides, after.overrides)
    )


def guarded(row: ExpandedRow, without: Sequence[str] = ()) -> Guarded:
    guards = (each.presence.required.bare for each in row.via if each.name not in without)
    return Guarded(row.row, conjunction(*guards))


def broken(requirements: Iterable[Requirement], *, located: bool = True) -> Trigger:
    """That one of the requirements is broken. They must share their site, if `located`."""
    listed = list(requirements)
    ways = (conjunction(each.applies.bare, negation(each.holds.bare)) for each in listed)
    return Trigger(disjunction(*ways), listed[0].site if listed and located else None)


def describe(expanded: ExpandedRow) -> tuple[Detail, ...]:
    """The lines of a row that is new."""
    row = expanded.row
    if not isinstance(row, AttributeRow):
        return ()
    return (
        *changed(type=(None, row.presence.level)),
        *condition_details(None, row.presence),
        *changed(items=(None, _count(row.items))),
        *value_details((), row.value_lists),
        *_check_details((), row.checks),
    )


def list_attributes(expanded: Sequence[ExpandedRow]) -> tuple[Detail, ...]:
    """For a whole table that is new: its first attributes, those of Type 1 and 2 in front."""
    rows = [each.row for each in expanded if isinstance(each.row, AttributeRow)]
    rows.sort(key=lambda row: (row.presence.level == "3", row.presence.is_conditional))
    names = ", ".join(f"{row.name} ({row.presence.level})" for row in rows[:_LISTED])
    return changed(
        attributes=(None, names + f" and {len(rows) - _LISTED} more" * bool(rows[_LISTED:]))
    )


def limits_value(expanded: ExpandedRow) -> bool:
    """Whether the row says more about an attribute than its Type."""
    row = expanded.row
    limits = any(each.aspect in ("items", "enumerated", "check") for each in row.requirements)
    return limits or (isinstance(row, AttributeRow) and bool(row.inner.rows))


def _presence(
    judge: Judge, old: ExpandedRow, new: ExpandedRow, shared: Sequence[str]
) -> Difference:
    before, after = guarded(old, shared), guarded(new, shared)
    found = compare_presence(judge, before, after)
    if before.guard == after.guard:
        return found
    if limits_value(old) or limits_value(new):
        guards = Trigger(before.guard, old.row.site), Trigger(after.guard, new.row.site)
        found += judge.compare(*guards, APPLIES)
    details = changed(included_if=(_guards(old, shared), _guards(new, shared)))
    return found + Difference(details=details) if found else found


def _guards(row: ExpandedRow, shared: Sequence[str]) -> str:
    guards = (include.presence for include in row.via if include.name not in shared)
    return "; ".join(each.required.text for each in guards if each.is_conditional)


def compare_counts(old: ItemCount | None, new: ItemCount | None) -> Difference:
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


def _checks(judge: Judge, old: AttributeRow, new: AttributeRow) -> Difference:
    found = judge.compare(broken(old.checks), broken(new.checks), _BROKEN)
    details = _check_details(old.checks, new.checks)
    return Difference(found.effect, details, found.cases) if found else found


def _check_details(old: Iterable[Requirement], new: Iterable[Requirement]) -> tuple[Detail, ...]:
    before, after = ([check.holds.text for check in checks] for checks in (old, new))
    lost = "; ".join(text for text in before if text not in after)
    return changed(require=(lost, "; ".join(text for text in after if text not in before)))


def _overrides(old: Sequence[str], new: Sequence[str]) -> Difference:
    """A Type that gives way is one demand fewer."""
    effect = Effect.of(stricter=set(old) - set(new), looser=set(new) - set(old))
    return Difference(effect, changed(overrides=(", ".join(sorted(old)), ", ".join(sorted(new)))))
