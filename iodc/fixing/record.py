"""The items of the Original Attributes Sequence that record the changes (PS3.3 C.12.1.1.9)."""

from __future__ import annotations

import struct
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime

from iodc import __version__
from iodc.dictionary import Dictionary
from iodc.fixing.plan import NewItem, Plan, Prior
from iodc.item import Item
from iodc.reading import vr as vrs
from iodc.reading.vr import is_blank
from iodc.remedies import edits as kinds
from iodc.remedies.edits import Edit, Way, items_along
from iodc.runtime.pointers import first_value, items_of
from iodc.values.tags import expectation_for

MODIFIED = 0x04000550
_NONCONFORMING, _NONCONFORMING_VALUE = 0x04000551, 0x04000552
_DATETIME, _SYSTEM, _SOURCE, _REASON = 0x04000562, 0x04000563, 0x04000564, 0x04000565
_ATTRIBUTE, _VALUE_NUMBER, _POINTER, _POINTER_ITEMS = 0x00720026, 0x00720028, 0x00720052, 0x00741057
_IDENTITY_REMOVED = 0x00120062
_METHODS = (0x00120063, 0x00120064)
_OF_FORM = frozenset({kinds.PADDING, kinds.DATE_SEPARATORS, kinds.DECIMAL_LENGTH, kinds.VR})


def is_deidentified(root: Item) -> bool:
    """By Patient Identity Removed, or by a De-identification Method in words or codes."""
    removed = root.get(_IDENTITY_REMOVED, ("", b""))[1]
    if isinstance(removed, bytes) and removed.strip(b" \0").upper() == b"YES":
        return True
    return any(tag in root and not is_blank(root[tag]) for tag in _METHODS)


def now() -> str:
    return datetime.now().astimezone().strftime("%Y%m%d%H%M%S%z")


def last_moment(root: Item) -> str | None:
    """When the latest recorded change was made."""
    records = items_of(root, kinds.ORIGINAL_ATTRIBUTES)
    moment = first_value(records[-1], _DATETIME) if records else None
    return None if moment is None else str(moment)


def is_recordable(edit: Edit) -> bool:
    """The others leave every value of the data set as it is."""
    return edit.action in ("set", "drop") and not edit.is_in_meta


def records_of(
    edits: Collection[Edit],
    root: Item,
    faulty: Iterable[tuple[Way, int]],
    dictionary: Dictionary,
    moment: str,
) -> list[NewItem]:
    """`faulty` are the values in changed sequences that stay wrong, and would be in the record.

    No item has more than one nonconforming attribute. The standard allows more, but dciodvfy
    calls that an error.
    """
    recorded = [edit for edit in edits if is_recordable(edit)]
    wrong = [(edit.way, edit.tag, edit.vr) for edit in recorded if edit.remedy in _OF_FORM]
    wrong += [(way, tag, items_along(root, way)[-1][tag][0]) for way, tag in faulty]
    emptied = {(w, tag): Edit("", w, tag, _lawful(vr, tag, dictionary)) for w, tag, vr in wrong}
    prior = Plan.of([*(edit for edit in edits if not is_recordable(edit)), *emptied.values()])
    modified: NewItem = {}
    for edit in recorded:
        top, element = _outermost(edit), root.get(edit.tag)
        if edit.way:
            modified[top] = "SQ", Prior(top, prior.inner.get(top, {}))
        elif element is None or edit.place in emptied:
            modified[top] = _lawful(edit.vr, top, dictionary), b""
        elif edit.remedy == kinds.SUCCESSOR and isinstance(element[1], bytes):
            modified[top] = element[0], element[1]
        else:
            modified[top] = _lawful(element[0], top, dictionary), b""
    nonconforming: dict[int, list[Edit]] = {}
    for edit in emptied.values():
        if items_along(root, edit.way)[-1].get(edit.tag, ("", b""))[1]:
            nonconforming.setdefault(_outermost(edit), []).append(edit)
    pointed = {top: _pointed(root, each, dictionary) for top, each in nonconforming.items()}
    tops = sorted(pointed)
    records = [_record({top: modified.pop(top)}, pointed[top], moment) for top in tops[:-1]]
    if modified:
        records.append(_record(modified, pointed[tops[-1]] if tops else None, moment))
    return records


def _lawful(vr: str, tag: int, dictionary: Dictionary) -> str:
    allowed = expectation_for(tag, dictionary).vrs or (vr,)
    return vr if vr in allowed else allowed[0]


def _outermost(edit: Edit) -> int:
    return edit.way[0][0] if edit.way else edit.tag


def _record(modified: NewItem, nonconforming: NewItem | None, moment: str) -> NewItem:
    record: NewItem = {
        MODIFIED: ("SQ", [modified]),
        _DATETIME: _text("DT", moment),
        _SYSTEM: _text("LO", f"iodc {__version__}"),
        _SOURCE: ("LO", b""),
        _REASON: _text("CS", "CORRECT"),
    }
    if nonconforming:
        record[_NONCONFORMING] = "SQ", [nonconforming]
    return record


def _pointed(root: Item, emptied: Sequence[Edit], dictionary: Dictionary) -> NewItem:
    """The prior value, and where it lay (C.12.1.1.9.2), for one top-level attribute.

    A sequence is given whole, as it was encoded, if it has several such values, a private one,
    or one in an inner sequence, a pointer to which dciodvfy calls an error.
    """
    way, tag = emptied[0].place
    value, sequences = items_along(root, way)[-1][tag][1], [sequence for sequence, _ in way]
    is_private = any(each & 0x10000 for each in (tag, *sequences))
    if len(emptied) > 1 or len(way) > 1 or is_private or not isinstance(value, bytes):
        top = _outermost(emptied[0])
        return {_ATTRIBUTE: _tags([top]), _NONCONFORMING_VALUE: ("OB", Prior(top))}
    is_single = expectation_for(tag, dictionary).vm == "1"
    item: NewItem = {
        _ATTRIBUTE: _tags([tag]),
        _VALUE_NUMBER: ("US", struct.pack("<H", 1 if is_single else 0)),  # 0 is all Values.
        _NONCONFORMING_VALUE: ("OB", vrs.padded("OB", bytes(value))),
    }
    if way:
        item[_POINTER] = _tags(sequences)
        item[_POINTER_ITEMS] = _text("IS", str(way[0][1]))
    return item


def _tags(tags: Iterable[int]) -> tuple[str, bytes]:
    return "AT", b"".join(struct.pack("<HH", tag >> 16, tag & 0xFFFF) for tag in tags)


def _text(vr: str, value: str) -> tuple[str, bytes]:
    return vr, vrs.padded(vr, value.encode())
