import pytest

import iodc
from iodc_codegen.schema import model as m
from tests import tiny
from tests.rules.built import example
from tests.tiny import module, row


def ending(dataset, keyword):
    (finding,) = (each for each in iodc.validate(dataset).findings if each.keyword == keyword)
    assert finding.expected in (("present", ()), ("not-empty", ()))
    return finding.message.partition("; ")[2]


@pytest.mark.parametrize(
    ("iod", "keyword", "value", "words"),
    [
        ("segmentation", "Modality", ..., "it must be SEG"),
        ("segmentation", "Modality", "", "it must be SEG"),
        ("ct_image", "PatientSex", ..., "it may be empty, or one of M, F, O"),
        ("ct_image", "PatientName", ..., "it may be empty"),
        ("ct_image", "StudyInstanceUID", ..., ""),
        (
            "ct_image",
            "Modality",
            ...,
            "its Defined Terms: ANN, AR, ASMT, AU, BDUS, BI, BMD, CFM, ...",
        ),
        (
            "ct_image",
            "ImageType",
            ...,
            "Value 1 must be one of ORIGINAL, DERIVED; Value 2 must be one of PRIMARY, SECONDARY",
        ),
        ("x_ray_radiation_dose_sr", "CompletionFlag", ..., "it must be COMPLETE"),
    ],
)
def test_what_is_lacking_shows_what_it_may_hold(iod, keyword, value, words):
    assert ending(example(iod, **{keyword: value}), keyword) == words


def listing(keyword, type_, *values, when="True"):
    return row(keyword, type_, value_sets=(m.ValueSet("enumerated", values, when=when),))


def test_only_lists_in_force_narrow_the_values():
    check = tiny.compiled(
        module("general", row("Rows"), listing("Modality", "1", "CT", "MR", "US")),
        module("special", listing("Modality", "3", "CT", "MR", "XA", when="Rows == 1")),
        module("unused", row("KVP", "1"), listing("Modality", "3", "US")),
        uses=[tiny.use("unused", "U")],
    )
    assert check(Rows=2)[0].message.endswith("; it must be one of CT, MR, US")
    assert check(Rows=1)[0].message.endswith("; it must be one of CT, MR")
    assert check(Rows=2, KVP=1)[0].message.endswith("; it must be US")


def test_an_attribute_in_an_item_has_the_values_of_its_own_row():
    inner = row("DeviceSequence", "3", listing("Modality", "1", "US"))
    check = tiny.compiled(module("m", listing("Modality", "3", "CT"), inner))
    assert check(DeviceSequence={})[0].message.endswith("; it must be US")
