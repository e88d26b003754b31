import pytest

from tests.codegen.docbook.books import imported, messages, module, named, row, terms


@pytest.mark.parametrize(
    ("text", "slips"),
    [
        ("Twice Rows (0028,0011).", ["has (0028,0011) beside Rows, which is (0028,0010)"]),
        (
            f"Like {named('ReferencedFrameNumbers')}.",
            ["names the retired Referenced Frame Numbers (0040,A136)"],
        ),
        (f"Like the {named('EquipmentModality')}, or the height (0028,0010).", []),
    ],
)
def test_a_wrong_tag_and_a_retired_attribute_are_slips(tmp_path, text, slips):
    result = imported(tmp_path, module(row("StationName", "3", text)))
    assert messages(result, "slip") == [f"the text of StationName {each}" for each in slips]


def test_a_condition_on_a_value_that_cannot_occur_is_a_slip(tmp_path):
    result = imported(
        tmp_path,
        module(
            row("PatientSex", "1", terms("Enumerated Values:", "AA", "BB")),
            row("Rows", "1C", f"Required if {named('PatientSex')} is AA."),
            row("Columns", "1C", f"Required if {named('PatientSex')} is BB or CC."),
        ),
    )
    (slip,) = messages(result, "slip")
    assert "Columns compares PatientSex with CC" in slip
