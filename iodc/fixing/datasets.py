"""Carries a plan out on a copy of a pydicom Dataset."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from copy import deepcopy
from typing import TypeVar

from pydicom import Dataset, config
from pydicom.charset import convert_encodings
from pydicom.dataelem import DataElement, RawDataElement, convert_raw_data_element
from pydicom.filebase import DicomBytesIO
from pydicom.filewriter import write_sequence
from pydicom.tag import Tag

from iodc.errors import IodcError
from iodc.fixing.plan import NewItem, Plan, Prior, Unfixable
from iodc.reading import vr as vrs
from iodc.reading.charsets import Unicode
from iodc.remedies.edits import ORIGINAL_ATTRIBUTES, Edit

T = TypeVar("T")
_CHARSET = 0x00080005


def copy_of(original: T) -> T:
    try:
        return deepcopy(original)
    except TypeError as error:
        raise IodcError("the Dataset cannot be copied: read its buffered values first") from error


def edited(dataset: Dataset, edits: Sequence[Edit], records: Sequence[NewItem]) -> Dataset:
    copy = copy_of(dataset)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They quote values, and the findings say the same.
            if records:
                items = [_new_item(record, dataset) for record in records]
                if ORIGINAL_ATTRIBUTES not in copy:
                    copy.add_new(ORIGINAL_ATTRIBUTES, "SQ", [])
                copy[ORIGINAL_ATTRIBUTES].value.extend(items)
            _carry_out(Plan.of(edit for edit in edits if not edit.is_in_meta), copy)
            if in_meta := [edit for edit in edits if edit.is_in_meta]:
                _carry_out(Plan.of(in_meta), copy.file_meta)
    except Exception as error:  # pydicom has errors of many kinds for a malformed element.
        raise Unfixable(f"pydicom cannot hold it ({type(error).__name__})") from error
    return copy


def _carry_out(plan: Plan, item: Dataset) -> None:
    for tag, plans in plan.inner.items():
        _in_items(plans, item[tag])
    for tag, edit in plan.edits.items():
        if edit.action == "set":
            item[tag] = _element(tag, edit.vr, edit.value)
        elif edit.action == "relabel":
            item[tag].VR = edit.vr
        elif edit.action == "drop" or not edit.is_in_meta:
            # pydicom writes no group length but that of the file meta, which it works out.
            item.pop(tag, None)


def _in_items(plans: dict[int, Plan], sequence: DataElement) -> None:
    for number, plan in plans.items():
        # One Dataset may be several of the items.
        item = sequence.value[number - 1] = copy_of(sequence.value[number - 1])
        _carry_out(plan, item)


def _new_item(item: NewItem, root: Dataset) -> Dataset:
    made = Dataset()
    for tag, (vr, value) in item.items():
        if isinstance(value, Prior) and vr != "SQ":
            made.add_new(tag, vr, vrs.padded(vr, _encoded(root, value.tag)))
        elif isinstance(value, Prior):
            made[tag] = copy_of(root.get_item(tag))
            _in_items(value.items, made[tag])
        elif isinstance(value, list):
            made.add_new(tag, vr, [_new_item(each, root) for each in value])
        else:
            made[tag] = _element(tag, vr, value)
    return made


def _encoded(root: Dataset, tag: int) -> bytes:
    """The value of a sequence as it was read; if it was not, in Explicit VR Little Endian."""
    element = root.get_item(tag)
    if isinstance(element, RawDataElement):
        return element.value or b""
    out = DicomBytesIO()
    out.is_little_endian, out.is_implicit_VR = True, False
    declared = copy_of(root.get_item(_CHARSET))
    if isinstance(declared, RawDataElement):
        declared = convert_raw_data_element(declared)
    write_sequence(out, copy_of(element), convert_encodings(declared.value if declared else None))
    return out.getvalue()


def _element(tag: int, vr: str, value: bytes) -> DataElement | RawDataElement:
    if isinstance(value, Unicode):
        return DataElement(tag, vr, value.decode().rstrip(" "), validation_mode=config.IGNORE)
    raw = RawDataElement(Tag(tag), vr, len(value), value, 0, False, True)
    # Text stays in its character set. Numbers have to be written in the Dataset's byte order.
    return raw if value and vr in vrs.TEXTS else convert_raw_data_element(raw)
