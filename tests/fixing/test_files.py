"""What is written for one file."""

import gzip
import struct

import pytest
from pydicom.encaps import encapsulate
from pydicom.tag import Tag

from iodc.fixing import files, splicing
from tests.fixing.files import (
    SYNTAXES,
    encoded,
    errors,
    fixed,
    image,
    parsed,
    raw,
    remedies,
    request,
)
from tests.reading import encoded as by_hand
from tests.rules.built import change, item

OLD_DATE = b"2020-01-02"
STEP = "ScheduledProcedureStepDescription"


def _without_record(data):
    start = data.index(b"\0\4\x61\5SQ")
    return (
        data[:start] + data[start + 12 + int.from_bytes(data[start + 8 : start + 12], "little") :]
    )


@pytest.mark.parametrize("syntax", SYNTAXES)
@pytest.mark.parametrize("undefined", [False, True])
def test_all_lengths_follow_and_every_other_byte_stays(syntax, undefined):
    def built(date, text, **changes):
        requests = [request(), request(**{STEP: ("LO", text)})]
        dataset = image(RequestAttributesSequence=requests, **changes)
        change(dataset, PatientIdentityRemoved="YES", DeidentificationMethod="Some")
        raw(dataset, "SpecificCharacterSet", "CS", b"ISO_IR 100")
        raw(dataset, 0x00090010, "LO", b"ME")
        raw(dataset, 0x00091001, "UN", b"\xff\0\1\2")
        raw(dataset, 0xFFFCFFFC, "OB", b"padding!")
        raw(dataset, "StudyDate", "DA", date)
        return encoded(dataset, syntax, undefined=undefined, group_lengths=0)

    output, line = fixed(built(OLD_DATE, b"\xe9t\xe9\0\0\0", PatientName=...))
    assert output == built(b"20200102", b"\xe9t\xe9 ", PatientName="")
    assert (line["status"], line["recorded"], len(line["changes"])) == ("fixed", False, 3)


def test_a_sequence_written_as_un_stays_so():
    def built(text):
        value = by_hand.item(by_hand.element(0x00400007, None, text), length=by_hand.UNDEFINED)
        return encoded(raw(image(), "RequestAttributesSequence", "UN", value))

    output, _ = fixed(built(b"abc\0\0\0"))
    assert _without_record(output) == built(b"abc ")


def test_the_record_has_the_prior_values():
    dataset = raw(image(PatientName=...), "StudyDate", "DA", OLD_DATE)
    output, _ = fixed(encoded(raw(dataset, "PlanarConfiguration", "US", b"")))
    [record] = parsed(output).OriginalAttributesSequence
    assert record.ReasonForTheAttributeModification == "CORRECT"
    assert record.ModifyingSystem.startswith("iodc ")
    [prior] = record.ModifiedAttributesSequence
    assert [(each.keyword, each.is_empty) for each in prior] == [
        ("StudyDate", True),
        ("PatientName", True),
        ("PlanarConfiguration", True),
    ]
    [pointer] = record.NonconformingModifiedAttributesSequence
    assert (pointer.SelectorAttribute, pointer.SelectorValueNumber) == (Tag("StudyDate"), 1)
    assert pointer.NonconformingDataElementValue == OLD_DATE
    assert errors(output) == []


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_a_change_in_a_sequence_records_the_whole_sequence(syntax):
    requests = [request(), request(**{STEP: ("LO", b"abc\0")})]
    output, _ = fixed(encoded(image(RequestAttributesSequence=requests), syntax))
    [record] = parsed(output).OriginalAttributesSequence
    first, second = record.ModifiedAttributesSequence[0].RequestAttributesSequence
    assert (first.RequestedProcedureID, second[STEP].is_empty) == ("1", True)
    [pointer] = record.NonconformingModifiedAttributesSequence
    assert pointer.SelectorSequencePointer == Tag("RequestAttributesSequence")
    assert (pointer.SelectorSequencePointerItems, pointer.SelectorAttribute) == (2, Tag(STEP))
    assert pointer.NonconformingDataElementValue == b"abc\0"


def test_a_fault_that_stays_is_not_repeated_by_the_record():
    faulty = request(**{STEP: ("LO", b"abc\0"), "AccessionNumber": ("SH", b"x" * 18)})
    data = encoded(image(RequestAttributesSequence=[faulty]))
    output, _ = fixed(data)
    assert errors(output) == ["value-length AccessionNumber"]
    [pointer] = parsed(output).OriginalAttributesSequence[0].NonconformingModifiedAttributesSequence
    assert pointer.SelectorAttribute == Tag("RequestAttributesSequence")
    value = pointer.NonconformingDataElementValue
    assert value in data and b"abc\0" in value and b"x" * 18 in value


def test_a_wrong_vr_that_stays_is_not_repeated_by_the_record():
    output, line = fixed(encoded(raw(image(), "SeriesNumber", "LO", b"one")))
    assert (errors(output), line["withheld"]) == (["wrong-vr SeriesNumber"], [])


def test_earlier_records_are_kept_and_each_nonconforming_value_has_its_own():
    once, _ = fixed(encoded(image(PatientName=...)))
    dataset = raw(raw(parsed(once), "StudyDate", "DA", OLD_DATE), "StudyTime", "TM", b"11:20 ")
    raw(dataset.OriginalAttributesSequence[0], "ModifyingSystem", "LO", b"old\0")
    output, _ = fixed(encoded(dataset))
    old, *new = parsed(output).OriginalAttributesSequence
    assert old.get_item("ModifyingSystem").value == b"old\0"
    values = [
        r.NonconformingModifiedAttributesSequence[0].NonconformingDataElementValue for r in new
    ]
    assert values == [OLD_DATE, b"11:20 "]


@pytest.mark.parametrize(
    ("changes", "flags"),
    [
        ({"DeidentificationMethod": "Some"}, ()),
        pytest.param({}, ("--profile", "deidentified"), marks=pytest.mark.long),
    ],
)
def test_a_deidentified_file_gets_no_record(changes, flags):
    output, line = fixed(encoded(image(PatientName=..., **changes)), *flags)
    assert line["status"] == "fixed"
    assert "OriginalAttributesSequence" not in parsed(output)


def test_group_lengths_are_set_right():
    assert fixed(encoded(image(), group_lengths=2))[0] == encoded(image(), group_lengths=0)


def test_only_the_vr_of_encapsulated_pixel_data_changes():
    dataset = image(PixelData=...)
    start = encoded(dataset, by_hand.JPEG)
    fragments = encapsulate([b"\xff\xd8ab\xff\xd9"]) + by_hand.SEQUENCE_END
    old, new = (
        start + by_hand.element(0x7FE00010, vr, fragments, 2**32 - 1) for vr in ("OW", "OB")
    )
    assert fixed(old)[0] == new


def test_the_file_meta_follows_the_data_set():
    dataset = image()
    right = encoded(dataset)
    change(dataset.file_meta, MediaStorageSOPInstanceUID="1.2.3", FileMetaInformationVersion=...)
    assert fixed(encoded(dataset))[0] == right


@pytest.mark.parametrize("uid", [b"1.2.03", b"1.1\0"])
def test_a_doubtful_uid_is_not_copied_to_the_file_meta(uid):
    data = encoded(raw(image(), "SOPInstanceUID", "UI", uid))
    assert fixed(data)[0] == data


def test_a_bare_data_set_gets_a_header():
    whole = encoded(image(), by_hand.IMPLICIT)
    bare = whole[144 + int.from_bytes(whole[140:144], "little") :]
    output, _ = fixed(bare)
    assert output.endswith(bare) and errors(output) == []
    assert parsed(output).file_meta.TransferSyntaxUID == by_hand.IMPLICIT


def test_a_gzip_file_stays_one():
    output, _ = fixed(gzip.compress(encoded(image(PatientName=...))))
    assert parsed(gzip.decompress(output)).PatientName == ""


def _signed():
    return encoded(image(PatientName=..., DigitalSignaturesSequence=[item(MACIDNumber=1)]))


def _tiff():
    data = encoded(raw(image(PatientName=...), 0xFFFCFFFC, "OB", struct.pack("<HH", 9, 256)))
    return b"II*\0" + struct.pack("<I", len(data) - 4) + data[8:]


@pytest.mark.parametrize(
    ("build", "why"),
    [
        (_signed, "signature"),
        (_tiff, "TIFF"),
        (lambda: encoded(image(PatientName=...))[:-9], "truncated"),
        (lambda: encoded(image(PatientName=...)) + by_hand.element(0x00080020, "DA"), "damaged"),
        (lambda: encoded(image(PatientName=..., DirectoryRecordSequence=[])), "DICOMDIR"),
        (lambda: image(PatientName=...).to_json().encode(), "JSON"),
    ],
)
def test_what_cannot_be_changed_safely_is_copied_as_it_is(build, why):
    data = build()
    output, line = fixed(data)
    assert (output, line["status"]) == (data, "left-alone")
    assert why in line["reason"]


def test_a_check_promises_no_remedy_for_a_tiff_file(tmp_path):
    (tmp_path / "slide.dcm").write_bytes(_tiff())
    (tmp_path / "plain.dcm").write_bytes(b"II*\0\xff\xff\0\0" + _tiff()[8:])
    assert remedies(tmp_path / "slide.dcm") == [None]
    assert remedies("plain.dcm") == ["add-empty"]


@pytest.mark.parametrize("syntax", SYNTAXES[:3])
@pytest.mark.parametrize("error", [0, 2])
def test_a_length_to_end_that_was_right_stays_right_and_another_as_it_was(syntax, error):
    def rest(data):
        return len(data) - parsed(data).get_item(0x00080001).value_tell - 4

    stated = rest(encoded(image(PatientName=..., LengthToEnd=0), syntax)) + error
    output, line = fixed(encoded(image(PatientName=..., LengthToEnd=stated), syntax))
    assert line["status"] == "fixed"
    assert parsed(output).LengthToEnd == (stated if error else rest(output))


def test_a_tiff_header_that_points_at_nothing_is_no_bar():
    output, line = fixed(b"II*\0\xff\xff\0\0" + encoded(image(PatientName=...))[8:])
    assert line["status"] == "fixed" and output.startswith(b"II*\0\xff\xff")


def test_a_write_that_alters_the_pixels_is_caught(monkeypatch):
    def write(self, content, out):
        content.seek(0)
        out.write(content.read()[:-1] + b"?")

    monkeypatch.setattr(files.EncodedFile, "write", write)
    data = encoded(image(PatientName=...))
    output, line = fixed(data)
    assert (output, line["status"]) == (data, "left-alone")


def test_an_edit_that_does_not_read_back_is_withheld_and_the_others_are_made(monkeypatch):
    real = splicing.Splicer._element

    def element(self, tag, vr, value):
        return real(self, tag, vr, value.replace(b"20200102", b"20200201"))

    monkeypatch.setattr(splicing.Splicer, "_element", element)
    output, line = fixed(encoded(raw(image(PatientName=...), "StudyDate", "DA", OLD_DATE)))
    assert errors(output) == ["value-format StudyDate"]
    assert [each["keyword"] for each in line["withheld"]] == ["StudyDate"]
