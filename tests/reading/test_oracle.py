"""The scanner and the decoder against pydicom, on real files."""

from pathlib import Path

import pydicom
import pytest
from pydicom.charset import ENCODINGS_TO_CODES, python_encoding
from pydicom.multival import MultiValue

from iodc.item import Bulk
from iodc.reading import UnreadableError, charsets
from iodc.reading.decode import decode
from iodc.reading.vr import STREAMS
from tests.reading.encoded import findings, root_of

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
BUNDLED = Path(pydicom.__file__).parent / "data"
ENCODING_FAULTS = {
    "file-meta",
    "odd-length",
    "group-length",
    "invalid-vr",
    "missing-header",
    "wrong-encoding",
}


def plain(values):
    """pydicom keeps leading spaces, and drops a name's empty last groups."""
    return [v if isinstance(v, int | float) else str(v).strip(" ").rstrip("=") for v in values]


def assert_same(item, dataset, charset=()):
    assert sorted(item) == sorted(dataset.keys())
    if 0x00080005 in item:
        charset = decode(item[0x00080005])
    for tag, (vr, value) in item.items():
        theirs = dataset[tag]
        if vr == "SQ" and theirs.VR == "SQ":
            for ours, their_item in zip(value, theirs.value, strict=True):
                assert_same(ours, their_item, charset)
        elif isinstance(value, Bulk):
            assert value.encapsulated == theirs.is_undefined_length
            if isinstance(theirs.value, bytes) and not value.encapsulated:
                assert value.length == len(theirs.value)
        elif vr not in STREAMS and theirs.VR not in STREAMS:
            many = isinstance(theirs.value, list | MultiValue)
            expected = theirs.value if many else [theirs.value] * theirs.VM
            values = decode((vr, value), charset)
            if values is None:
                assert vr in ("IS", "DS")
            else:
                assert plain(values) == plain(expected) or plain(expected) == [""], theirs


def compare_all(folder):
    """Gives the number compared, and the names of those refused."""
    compared, refused = 0, set()
    for path in sorted(folder.rglob("*.dcm")):
        try:
            root = root_of(path)
        except UnreadableError:
            refused.add(path.name)
            continue
        found = findings(path)
        dataset = pydicom.dcmread(path, force=True)
        assert [f for f in findings(dataset) if f.rule not in ENCODING_FAULTS] == [
            f for f in found if f.rule not in ENCODING_FAULTS
        ] or any(f.rule in ("duplicate-tag", "fragments") for f in found), path
        if not any(f.rule == "duplicate-tag" for f in found):  # pydicom keeps the last.
            assert_same(root, dataset)
            compared += 1
    return compared, refused


def test_pydicoms_own_files_read_as_pydicom_reads_them():
    compared, refused = compare_all(BUNDLED)
    assert compared > 80
    assert refused == {"MR_truncated.dcm", "rtplan_truncated.dcm", "no_meta.dcm"}


def test_the_corpus_reads_as_pydicom_reads_it(shared):
    compared, refused = compare_all(shared / "corpus")
    assert compared > 100
    assert refused == {"emri_small_jpeg_2k_lossless_too_short.dcm"}


def test_the_character_sets_have_pydicoms_escape_sequences():
    for term, element in charsets.CODE_ELEMENTS.items():
        if term in python_encoding:
            assert element.escape == ENCODINGS_TO_CODES[python_encoding[term]], term
