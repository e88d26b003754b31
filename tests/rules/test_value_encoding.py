"""What schema/rules/value_encoding.yaml spares. tests/encoding/cases has what breaks it."""

import pytest

from tests.rules.built import example, found, item

HOT_IRON = "1.2.840.10008.1.5.1"


def test_only_a_palette_may_be_an_instance_that_the_standard_defines():
    assert found(example("color_palette", SOPInstanceUID=HOT_IRON)) == []
    assert found(example("ct_image", SOPInstanceUID=HOT_IRON)) == ["uid-reserved SOPInstanceUID"]


def test_a_name_of_delimiters_passes_where_it_may_be_empty():
    assert found(example("ct_image", PatientName="^^^^")) == []


@pytest.mark.parametrize(("name", "findings"), [("=^a", []), ("^", ["implied-value? PersonName"])])
def test_a_content_items_name_needs_more_than_delimiters(name, findings):
    concept = item(CodeValue="1", CodingSchemeDesignator="99X", CodeMeaning="Helper")
    context = item(ValueType="PNAME", ConceptNameCodeSequence=[concept], PersonName=name)
    assert found(example("general_ecg", AcquisitionContextSequence=[context])) == findings
