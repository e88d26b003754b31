"""The item of the Original Attributes Sequence that records the changes (PS3.3 C.12.1.1.9)."""

from __future__ import annotations

import struct
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime

from iodc import __version__
from iodc.dictionary import Dictionary
from iodc.fixing.plan import NewItem, Plan, Prior, Unfixable
from iodc.item import Item
from iodc.reading import vr as vrs
from iodc.reading.decode import decode
from iodc.remedies import edits as kinds
from iodc.remedies.edits import Edit, Way, items_along
from iodc.runtime.view import is_blank
from iodc.values.tags import expectation_for

MODIFIED = 0x04000550
_NONCONFORMING, _NONCONFORMING_VALUE = 0x04000551, 0x04000552
_DATETIME, _SYSTEM, _SOURCE, _REASON = 0x04000562, 0x04000563, 0x04000564, 0x04000565
_ATTRIBUTE, _VALUE_NUMBER, _ATTRIBUTE_CREATOR = 0x00720026, 0x00720028, 0x00720056
_POINTER, _POINTER_CREATOR, _POINTER_ITEMS = 0x00720052, 0x00720054, 0x00741057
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
    records = root.get(kinds.ORIGINAL_ATTRIBUTES, ("", b""))[1]
    element = records[-1].get(_DATETIME) if isinstance(records, list) and records else None
    return str(values[0]) if element and (values := decode(element)) else None


def is_recordable(edit: Edit) -> bool:
    """The others leave every value of the data set as it is."""
    return edit.action in ("set", "drop") and not edit.is_in_meta


def record_of(
    edits: Collection[Edit],
    root: Item,
    faulty: Iterable[tuple[Way, int]],
    dictionary: Dictionary,
    moment: str,
) -> NewItem | None:
    """`faulty` are the values in changed sequences that stay wrong, and would be in the record."""
    recorded = [edit for edit in edits if is_recordable(edit)]
    if not recorded:
        return None
    emptied = {edit.place: edit._replace(value=b"") for edit in recorded if edit.remedy in _OF_FORM}
    for way, tag in faulty:
        vr = items_along(root, way)[-1][tag][0]
        allowed = expectation_for(tag, dictionary).vrs or (vr,)
        emptied[way, tag] = Edit("", way, tag, vr if vr in allowed else allowed[0])
    prior = Plan.of([*(edit for edit in edits if not is_recordable(edit)), *emptied.values()])
    modified: NewItem = {}
    for edit in recorded:
        if edit.way:
            modified[edit.way[0][0]] = "SQ", Prior(prior.inner.get(edit.way[0][0], {}))
        elif edit.place in emptied or edit.tag not in root:
            modified[edit.tag] = edit.vr, b""
        else:
            vr, value = root[edit.tag]
            is_kept = isinstance(value, bytes) and edit.remedy == kinds.SUCCESSOR
            modified[edit.tag] = vr, value if is_kept and isinstance(value, bytes) else b""
    record: NewItem = {
        MODIFIED: ("SQ", [modified]),
        _DATETIME: _text("DT", moment.encode()),
        _SYSTEM: _text("LO", f"iodc {__version__}".encode()),
        _SOURCE: ("LO", b""),
        _REASON: _text("CS", b"CORRECT"),
    }
    pointed = [each for place in sorted(emptied) if (each := _pointed(root, *place, dictionary))]
    if pointed:
        record[_NONCONFORMING] = "SQ", pointed
    return record


def _pointed(root: Item, way: Way, tag: int, dictionary: Dictionary) -> NewItem | None:
    """A nonconforming value, and where it lay (C.12.1.1.9.2). None if there was no value."""
    along = items_along(root, way)
    value = along[-1].get(tag, ("", b""))[1]
    if not value:
        return None
    if not isinstance(value, bytes):
        raise Unfixable("the prior value cannot be recorded")
    is_single = expectation_for(tag, dictionary).vm == "1"
    item: NewItem = {
        _VALUE_NUMBER: ("US", struct.pack("<H", 1 if is_single else 0)),  # 0 is all Values.
        _NONCONFORMING_VALUE: ("OB", vrs.padded("OB", bytes(value))),
        **_selector([tag], along[-1:], _ATTRIBUTE, _ATTRIBUTE_CREATOR),
    }
    if way:
        item |= _selector([sequence for sequence, _ in way], along, _POINTER, _POINTER_CREATOR)
        item[_POINTER_ITEMS] = _text("IS", b"\\".join(b"%d" % number for _, number in way))
    return item


def _selector(tags: Sequence[int], holders: Sequence[Item], pointer: int, creator: int) -> NewItem:
    """A private tag is given without its block, which its creator stands for (PS3.3 10.17.1.2)."""
    packed, creators = b"", []
    for tag, holder in zip(tags, holders, strict=False):
        name = holder.get(tag & 0xFFFF0000 | tag >> 8 & 0xFF, ("", b""))[1]
        is_private = tag & 0x10000 and tag & 0xF000 and isinstance(name, bytes)
        creators.append(name.strip(b" \0") if is_private and isinstance(name, bytes) else b"")
        packed += struct.pack("<HH", tag >> 16, tag & (0xFF if is_private else 0xFFFF))
    selector: NewItem = {pointer: ("AT", packed)}
    if any(creators):
        selector[creator] = _text("LO", b"\\".join(creators))
    return selector


def _text(vr: str, value: bytes) -> tuple[str, bytes]:
    return vr, vrs.padded(vr, value)
