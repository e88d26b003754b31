"""Holds a fixed data set, as read afresh, against the original and the edits."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeAlias

from iodc.fixing.plan import Plan
from iodc.item import Bulk, Element, Instance, Item
from iodc.remedies.edits import LENGTH_TO_END, ORIGINAL_ATTRIBUTES, Edit

SameBulk: TypeAlias = Callable[[Bulk, Bulk], bool]


def is_as_planned(
    old: Instance,
    new: Instance,
    edits: Sequence[Edit],
    *,
    recorded: int,
    same_bulk: SameBulk = lambda old, new: True,
) -> bool:
    """Whether the edits were made, so many records were added, and nothing else was changed.

    `same_bulk` compares the values that were not loaded.
    """
    root = new.root
    if recorded:
        root = dict(root)
        records = root.pop(ORIGINAL_ATTRIBUTES, ("", b""))[1]
        if not isinstance(records, list) or len(records) < recorded:
            return False
        if ORIGINAL_ATTRIBUTES in old.root or records[:-recorded]:
            root[ORIGINAL_ATTRIBUTES] = "SQ", records[:-recorded]
    meta = Plan.of(edit for edit in edits if edit.is_in_meta and edit.action != "preamble")
    plan = Plan.of(edit for edit in edits if not edit.is_in_meta)
    return (
        old.transfer_syntax == new.transfer_syntax
        and _same_item(old.meta or {}, new.meta or {}, meta, lambda old, new: True)
        and _same_item(old.root, root, plan, same_bulk)
    )


def _same_item(old: Item, new: Item, plan: Plan | None, same_bulk: SameBulk) -> bool:
    """A group length that is wrong is a finding, so none is compared."""
    edits, inner = (plan.edits, plan.inner) if plan else ({}, {})
    for tag in {*old, *new, *edits}:
        wanted, found = _after(edits.get(tag), old.get(tag)), new.get(tag)
        if not tag & 0xFFFF or (wanted is None and found is None):
            continue
        if wanted is None or found is None:
            return False
        if tag == LENGTH_TO_END and tag not in edits:  # It follows the other changes.
            continue
        if not _same_element(wanted, found, inner.get(tag, {}), same_bulk):
            return False
    return True


def _after(edit: Edit | None, old: Element | None) -> Element | None:
    if edit is None:
        return old
    if edit.action == "set":
        return edit.vr, [] if edit.vr == "SQ" else edit.value
    return (edit.vr, old[1]) if edit.action == "relabel" and old else None


def _same_element(old: Element, new: Element, plans: dict[int, Plan], same_bulk: SameBulk) -> bool:
    one, other = old[1], new[1]
    if old[0] != new[0]:
        return False
    if isinstance(one, list) and isinstance(other, list):
        pairs = enumerate(zip(one, other, strict=False), 1)
        return len(one) == len(other) and all(
            _same_item(before, after, plans.get(number), same_bulk)
            for number, (before, after) in pairs
        )
    if isinstance(one, Bulk) and isinstance(other, Bulk):
        return one.length == other.length and same_bulk(one, other)
    return one == other
