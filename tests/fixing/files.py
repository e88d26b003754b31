"""Files with faults that pydicom's writer would hide, and a run of `iodc fix` on one."""

import io
import json
import zlib
from pathlib import Path

import pydicom
from pydicom.dataelem import RawDataElement
from pydicom.filebase import DicomBytesIO
from pydicom.filewriter import write_data_element
from pydicom.tag import Tag

import iodc
from iodc.cli import main
from tests.reading.encoded import BIG, DEFLATED, EXPLICIT, IMPLICIT, LONG
from tests.rules.built import change, example, item

SYNTAXES = (EXPLICIT, IMPLICIT, BIG, DEFLATED)


def image(**changes):
    made = example("secondary_capture_image", Rows=16, Columns=32)
    size = 16 * 32 * made.SamplesPerPixel * made.BitsAllocated // 8
    return change(change(made, PixelData=bytes(n % 251 for n in range(size))), **changes)


def raw(dataset, tag, vr, value):
    """Its bytes are written as they are."""
    tag = Tag(tag)
    dataset._dict[tag] = RawDataElement(tag, vr, len(value), value, 0, False, True)
    return dataset


def request(**values):
    made = item(RequestedProcedureID="1")
    for keyword, (vr, value) in values.items():
        raw(made, keyword, vr, value)
    return made


def encoded(dataset, syntax=EXPLICIT, *, undefined=False, group_lengths=None):
    """`group_lengths` is what to add to the true ones; None leaves them out."""
    meta = dataset.file_meta
    meta.TransferSyntaxUID = syntax
    meta.pop("FileMetaInformationGroupLength", None)
    body = _item(dataset, syntax, undefined, group_lengths)
    if syntax == DEFLATED:
        body = zlib.compress(body, wbits=-zlib.MAX_WBITS)
        body += bytes(len(body) % 2)
    return b"preamble".ljust(128, b"\0") + b"DICM" + _item(meta, EXPLICIT, False, 0) + body


def _item(dataset, syntax, undefined, group_lengths):
    groups = {}
    for tag, element in sorted(dataset._dict.items()):
        element = dataset[tag] if element.VR == "SQ" else element
        if element.VR == "SQ":
            items = [_item(each, syntax, undefined, group_lengths) for each in element.value]
            value = b"".join(_element(0xFFFEE000, None, v, syntax, undefined) for v in items)
            written = _element(tag, "SQ", value, syntax, undefined)
        elif isinstance(element, RawDataElement):
            written = _element(tag, element.VR, element.value or b"", syntax)
        else:
            out = DicomBytesIO()
            out.is_little_endian, out.is_implicit_VR = syntax != BIG, syntax == IMPLICIT
            write_data_element(out, element)
            written = out.getvalue()
        groups[tag >> 16] = groups.get(tag >> 16, b"") + written
    if group_lengths is not None:
        for group, data in groups.items():
            size = _number(len(data) + group_lengths, 4, syntax)
            groups[group] = _element(group << 16, "UL", size, syntax) + data
    return b"".join(groups.values())


def _element(tag, vr, value, syntax, undefined=False):
    header, width = _number(tag >> 16, 2, syntax) + _number(tag & 0xFFFF, 2, syntax), 4
    if vr and syntax != IMPLICIT:
        header, width = header + vr.encode() + b"\0\0" * (vr in LONG), 4 if vr in LONG else 2
    if not undefined:
        return header + _number(len(value), width, syntax) + value
    return (
        header + b"\xff" * 4 + value + _element(0xFFFEE0DD if vr else 0xFFFEE00D, None, b"", syntax)
    )


def _number(number, width, syntax):
    return number.to_bytes(width, "big" if syntax == BIG else "little")


def errors(source):
    return [
        f"{f.rule} {f.keyword}" for f in iodc.validate(source).findings if f.severity == "error"
    ]


def remedies(source):
    return [f.remedy for f in iodc.validate(source).findings if f.severity != "note"]


def run(*arguments):
    return main(["fix", "--no-config", *map(str, arguments)])


def log_of(folder):
    """The latest one's line for each file."""
    lines = max(Path(folder).glob("iodc-fix-*.jsonl")).read_text().splitlines()
    return [json.loads(line) for line in lines[1:]]


def fixed(data, *flags):
    """The output's bytes, and its line in the log."""
    number = len(list(Path().glob("in*.dcm")))
    Path(f"in{number}.dcm").write_bytes(data)
    assert run(f"in{number}.dcm", "-o", f"out{number}", *flags) in (0, 1)
    assert Path(f"in{number}.dcm").read_bytes() == data
    return Path(f"out{number}/in{number}.dcm").read_bytes(), log_of(f"out{number}")[0]


def parsed(data):
    return pydicom.dcmread(io.BytesIO(data))
