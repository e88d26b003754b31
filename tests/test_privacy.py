"""Which values a report shows without being asked."""

import pytest
from pydicom.dataelem import RawDataElement
from pydicom.tag import Tag

import iodc
from iodc.log import Log
from iodc.reading import vr as vrs
from iodc_validators import tags
from iodc_validators.dictionary import DICTIONARY
from tests.batch.files import image


def shown(keyword, value, vr=None):
    tag = getattr(tags, keyword)
    return Log(DICTIONARY).may_show(tag, vr or DICTIONARY.entries[tag][1], value)


def messages(values, **options):
    dataset = image()
    for tag, (vr, value) in values.items():
        value += b" " * (len(value) % 2)
        dataset[tag] = RawDataElement(Tag(tag), vr, len(value), value, 0, False, True)
    return "\n".join(finding.message for finding in iodc.validate(dataset, **options).findings)


@pytest.mark.parametrize(
    ("keyword", "value"),
    [
        ("PhotometricInterpretation", "PALETTE COLOR"),
        ("PhotometricInterpretation", "MONOCHROME3"),
        ("BodyPartExamined", "CHEST"),
        ("NumberOfFrames", 12),
        ("KVP", "120\0"),
        ("SliceThickness", "0.6250000000000001"),
        ("TotalPixelMatrixRows", 1_000_000),
        ("SOPClassUID", "1.3.12.2.1107.5.9.1"),
        ("TransferSyntaxUID", "1.2.840.113619.5.2"),
        ("ImplementationClassUID", "1.2.03.4"),
        ("ImplementationVersionName", "Some Toolkit 10.2.300"),
        ("SynchronizationFrameOfReferenceUID", "1.2.840.10008.15.1.1"),
    ],
)
def test_a_code_a_number_and_what_names_a_product_are_shown(keyword, value):
    assert shown(keyword, value)


@pytest.mark.parametrize(
    ("keyword", "value"),
    [
        ("PatientSex", "F"),
        ("PatientWeight", 70),
        ("GPSLatitude", 47.6),
        ("NumericValue", 57),
        ("BodyPartExamined", "DOE"),
        ("ContentLabel", "DOE"),
        ("ReferencedFileID", "DOE"),
        ("Modality", "DOE JANE"),
        ("Modality", "Doe"),
        ("Modality", "ID19570314"),
        ("SeriesNumber", 20240131),
        ("SliceThickness", "1957-03-14"),
        ("SliceThickness", 19570314093015123.0),
        ("Rows", "19570314"),
        ("SOPClassUID", "Doe^Jane"),
        ("SOPClassUID", "19570314"),
        ("SOPInstanceUID", "1.2.840.10008.19570314"),
        ("StudyInstanceUID", "1.2.3"),
        ("ImplementationVersionName", "Doe^Jane"),
    ],
)
def test_a_value_is_hidden_for_its_attribute_or_for_its_form(keyword, value):
    assert not shown(keyword, value)


@pytest.mark.parametrize("vr", ["CS", "US", "AT", "IS"])
def test_a_value_under_a_wrong_vr_is_hidden(vr):
    assert not shown("InstitutionName", 12, vr)


@pytest.mark.parametrize("secret", ["Doe^Jane", "DOE JANE", "19570314093015123456", "1957-03-14"])
def test_no_attribute_gives_away_text_that_was_misplaced_there(secret):
    values = {
        tag: (vr, secret.encode())
        for tag, (_, vr, _, _) in DICTIONARY.entries.items()
        if vr in vrs.TEXTS and tag >> 16 > 4 and tag != tags.SOPClassUID
    }
    assert secret in messages(values, show_values=True)
    hidden = messages(values)
    assert not [part for part in ("Doe", "DOE ", "JANE", "1957", "1.957") if part in hidden]


def test_a_private_sop_class_is_named():
    assert "'1.3.12.2.1107.5.9.1'" in messages({tags.SOPClassUID: ("UI", b"1.3.12.2.1107.5.9.1\0")})
