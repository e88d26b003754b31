"""Turns the solver's plain mappings into pydicom's Datasets."""

from __future__ import annotations

from typing import Any

from pydicom.dataelem import DataElement
from pydicom.dataset import Dataset, FileMetaDataset
from pydicom.uid import UID

from iodc_codegen.examples.values import EXPLICIT_LITTLE_ENDIAN, uid
from iodc_codegen.interpreter.data import Binary, Content, Data, Place
from iodc_codegen.interpreter.layout import Layout


def to_dataset(data: Data, layout: Layout) -> Dataset:
    """With the file meta of a Part 10 file."""
    dataset = _item(Place(data), layout)
    dataset.preamble = bytes(128)
    meta = dataset.file_meta = FileMetaDataset()
    meta.FileMetaInformationGroupLength = 0
    meta.FileMetaInformationVersion = b"\0\1"
    meta.MediaStorageSOPClassUID = dataset.get("SOPClassUID", next(iter(layout.sop_classes), None))
    meta.MediaStorageSOPInstanceUID = dataset.get("SOPInstanceUID", uid("SOPInstanceUID"))
    meta.TransferSyntaxUID = UID(EXPLICIT_LITTLE_ENDIAN)
    meta.ImplementationClassUID = UID(uid("iodc"))
    meta.ImplementationVersionName = "IODC EXAMPLE"
    return dataset


def _item(place: Place, layout: Layout) -> Dataset:
    dataset = Dataset()
    for keyword in sorted(place.data, key=layout.tag):
        content = place.data[keyword]
        vr = _chosen_vr(layout.vr(keyword), place, content)
        value: Any = ["" if each is None else each for each in content]
        if vr == "SQ":
            value = [_item(item, layout) for item in place.items(keyword)]
        elif content and isinstance(content[0], Binary):
            value = content[0].data.ljust(content[0].length or 0, b"\0")
        else:
            value = [f"{each:.10g}" for each in value] if vr == "DS" else value
            value = value if len(value) > 1 else value[0] if value else None
        tag = layout.tag(keyword)
        if creator := layout.schema.dictionary[keyword].creator:
            tag = dataset.private_block(tag >> 16, creator, create=True).get_tag(tag & 0xFF)
        dataset.add(DataElement(tag, vr, value))
    return dataset


def _chosen_vr(vr: str, place: Place, content: Content) -> str:
    if " or " not in vr:
        return vr
    if content and not isinstance(content[0], Binary):
        signed = (item.data.get("PixelRepresentation") for item in place.outward())
        return "SS" if "SS" in vr and next(filter(None, signed), None) == (1,) else "US"
    if vr == "OB or OW":
        bits = place.data.get("WaveformBitsAllocated") or place.data.get("BitsAllocated") or (16,)
        return "OB" if bits[0] <= 8 else "OW"
    return "OW" if "OW" in vr else "US"
