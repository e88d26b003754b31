import io

import pydicom
import pytest

from iodc.reading.vr import ALL
from tests.reading.encoded import (
    IMPLICIT,
    UNDEFINED,
    element,
    file,
    item,
    root_of,
    rules_broken,
    sequence,
)

CODES, PRIVATE, TEXT, CONTOUR = 0x00081032, 0x00091001, 0x0040A160, 0x30060050
CREATOR = element(0x00090010, "LO", b"ACME")
AFTER = element(0x00100020, "LO", b"12")
LENGTHS = sorted(n for vr in ALL if not (n := int.from_bytes(vr.encode(), "little")) % 2)
"""The even lengths whose first two bytes spell a VR."""
DS = 0x5344
FORMS = pytest.mark.parametrize("form", [None, UNDEFINED])


def text(length):
    return element(TEXT, None, b"a" * length)


@FORMS
@pytest.mark.parametrize("length", [*LENGTHS, DS + 0x1_0000, DS + 0x20_0000])
def test_a_length_that_spells_a_vr_leaves_a_un_sequence_implicit(length, form):
    data = sequence(PRIVATE, item(text(length), length=form), vr="UN", length=form)
    source = file(CREATOR, data, AFTER)
    assert root_of(source)[PRIVATE] == ("SQ", [{TEXT: ("UT", b"a" * length)}])
    assert rules_broken(source) == []


@FORMS
def test_so_it_does_if_that_vr_is_the_attributes_own(form):
    contour = element(CONTOUR, None, b"1\\" * (DS // 2 - 1) + b"1 ")
    source = file(sequence(CODES, item(contour, length=form), vr="UN", length=form))
    assert root_of(source)[CODES][1][0][CONTOUR] == ("DS", contour[8:])


def test_the_length_of_a_second_item_is_no_vr():
    assert rules_broken(file(sequence(CODES, item(), item(text(DS - 8)), vr="UN"))) == []


@FORMS
@pytest.mark.parametrize("empty", [0, 2])
@pytest.mark.parametrize("meaning", [b"", b"Head"])
def test_explicit_vrs_in_a_un_sequence_are_still_found(form, empty, meaning):
    first = element(0x00080104, "LO", meaning)
    items = [item(length=form)] * empty + [item(first, AFTER, length=form)]
    source = file(sequence(CODES, *items, vr="UN", length=form), element(TEXT, "UT", b"a" * DS))
    assert rules_broken(source) == ["wrong-encoding"]


def test_a_stream_that_cannot_seek_is_read_alike():
    class Pipe(io.BytesIO):
        def seekable(self):
            return False

    data = sequence(CODES, item(text(DS), length=UNDEFINED), vr="UN", length=UNDEFINED)
    assert rules_broken(Pipe(file(data, AFTER))) == []


def test_a_raw_sequence_of_a_dataset_is_read_alike():
    modality = element(0x00080060, None, b"OT")
    source = file(modality, sequence(CODES, item(text(DS)), vr=None), syntax=IMPLICIT)
    assert root_of(pydicom.dcmread(io.BytesIO(source))) == root_of(source)


def test_a_first_length_that_spells_a_vr_leaves_a_data_set_implicit():
    assert rules_broken(file(element(0x00080119, None, b"a" * DS), syntax=IMPLICIT)) == []


def test_explicit_vrs_under_an_implicit_transfer_syntax_are_still_found():
    source = file(element(0x00080020, "DA"), AFTER, syntax=IMPLICIT)
    assert rules_broken(source) == ["wrong-encoding"]
