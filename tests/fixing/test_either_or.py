"""Findings that speak for several attributes, and what a fix makes of them."""

import pytest

import iodc
from tests.fixing.files import encoded, errors, fixed, image, parsed, remedies
from tests.rules.built import change, example, item

REFERENCE = item(
    ReferencedSOPClassUID="1.2.840.10008.5.1.4.1.1.7", ReferencedSOPInstanceUID="2.25.4"
)
LONG_CODE = {"LongCodeValue": "1" * 20, "CodingSchemeDesignator": "99X", "CodeMeaning": "X"}


def changes(dataset):
    return [f"{each.remedy} {each.keyword}" for each in iodc.fix(dataset).changes]


def display(**box):
    made = example("basic_structured_display")
    change(made.StructuredDisplayImageBoxSequence[0], **box)
    return made


@pytest.mark.parametrize(("time", "added"), [(..., "Exposure"), (1, "XRayTubeCurrent")])
def test_of_type_2c_alternatives_just_one_is_added(time, added):
    made = example("x_ray_angiographic_image", Exposure=..., XRayTubeCurrent=..., ExposureTime=time)
    assert (remedies(made), changes(made)) == (["add-empty"], [f"add-empty {added}"])
    assert iodc.fix(made).ok


def test_an_image_box_that_refers_to_nothing_is_not_declared_empty():
    made = display(ReferencedImageSequence=...)
    assert (remedies(made), changes(made)) == ([None], [])


def test_an_image_box_that_is_declared_empty_stays_so():
    made = display(ReferencedImageSequence=[], ReferencedInstanceSequence=[REFERENCE])
    assert "not-allowed ReferencedImageSequence" in errors(made)
    assert changes(made) == []


def test_of_two_that_exclude_each_other_the_empty_one_goes_whichever_is_named():
    data = encoded(image(PixelDataProviderURL=""))
    assert (errors(data), remedies(data)) == (["not-allowed PixelData"], ["drop-empty"])
    output, line = fixed(data)
    assert [each["keyword"] for each in line["changes"]] == ["PixelDataProviderURL"]
    assert (errors(output), parsed(output).PixelData) == ([], image().PixelData)


def test_an_empty_code_value_gives_way_to_a_long_one():
    made = image(ProcedureCodeSequence=[item(**LONG_CODE, CodeValue="")])
    assert (changes(made), iodc.fix(made).ok) == (["drop-empty CodeValue"], True)


def test_of_two_with_values_neither_goes():
    made = image(PixelDataProviderURL="http://example.org/1")
    assert (remedies(made), changes(made)) == ([None], [])
