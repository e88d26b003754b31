import pytest

from tests.codegen.english.vocabulary import READER, condition

FORMS = {
    "Lamp Type (0009,0001) is present": "present(LampType)",
    "Lamp Type is not present": "absent(LampType)",
    "Lamp Type has a Value": "has_value(LampType)",
    "Lamp Type is zero length": "empty(LampType)",
    "Lamp Type = OIL": 'LampType == "OIL"',
    "Lamp Type is present and equals OIL (Paraffin)": 'LampType == "OIL"',
    "the Value of Lamp Type is OIL, TOWN GAS or 3D": 'LampType in ("OIL", "TOWN GAS", "3D")',
    "Lamp Type is other than OIL or GAS": 'LampType not in ("OIL", "GAS")',
    "Lamp Type is absent or not OIL": 'absent(LampType) or LampType != "OIL"',
    "Lamp Count is greater than one": "LampCount > 1",
    "Lamp Count is non-zero": "LampCount != 0",
    "Room Kind Value 2 of this Frame is HALL": 'frame.RoomKind[2] == "HALL"',
    "the third Value of Room Kind is HALL": 'RoomKind[3] == "HALL"',
    "Room Kind Value 1 is A and Value 2 is B": 'RoomKind[1] == "A" and RoomKind[2] == "B"',
    "Lamp Type at the image level is OIL": 'top.LampType == "OIL"',
    "Lamp Type is absent in the enclosing Item": "absent(parent.LampType)",
    "Lamp Type and Lamp Count are not present": "absent(LampType) and absent(LampCount)",
    "either Lamp Type or Lamp Count is not present": "absent(LampType) or absent(LampCount)",
    "Lamp Pointer points to Lamp Angle (0009,0006)": "LampPointer == tag(LampAngle)",
    'Lamp Sequence contains an Item with the value (7, DCM, "Oil, or gas")': (
        'has_code(LampSequence, "7", "DCM")'
    ),
    "Lamp Sequence has more than one Item": "count(LampSequence) > 1",
    "Lamp Type is OIL for any frame in the SOP Instance": (
        'any(x.LampType == "OIL" for x in frames)'
    ),
    'SOP Class UID is not "1.2.840.10008.9.2" (Other Storage)': (
        'top.SOPClassUID != "1.2.840.10008.9.2"'
    ),
    "the SOP Class is Lamp Image Storage": 'top.SOPClassUID == "1.2.840.10008.9.1"',
    "the Lighting Module is present": "module_present(lighting)",
    "Section C.99.1 is not present": "not module_present(lighting)",
    "Lamp Position or Lamp Color Macros Present": (
        "group_present(lamp_position) or group_present(lamp_color)"
    ),
    "Lamp Type in any Lamp Color Macro in the SOP Instance is OIL": (
        'any(x.LampType == "OIL" for x in frames)'
    ),
    "a Sequence Item is present": "True",
    "the room is dark and Lamp Type is OIL": 'fact(dark) and LampType == "OIL"',
    "Lamp Type is OIL or Lamp Count is 2, and Lamp Angle is absent": (
        '(LampType == "OIL" or LampCount == 2) and absent(LampAngle)'
    ),
    "Lamp Type is OIL or if Lamp Count is 2 and Lamp Angle is absent": (
        'LampType == "OIL" or (LampCount == 2 and absent(LampAngle))'
    ),
}


@pytest.mark.parametrize(("clause", "formula"), FORMS.items())
def test_each_form_has_its_formula(clause, formula):
    read = condition("The shade.", f"Required if {clause}.")
    assert (read.required_if, read.allowed_if, read.origin) == (formula, "False", "grammar")


@pytest.mark.parametrize(
    "clause",
    [
        "Lamp Type is OIL and Lamp Count is 2 or Lamp Angle is absent",
        "Lamp Type is OIL, or if Lamp Count is 2, and Lamp Angle is absent",
        "Lamp Type is OIL and it rains or snows",
        "Lamp Type or Lamp Count is not present",
        "Lamp Type is OIL on Sundays",
        "Lamp Type is present and looks odd to Lamp Count",
        "Lamp Count is OIL",
        "Lamp Type is present with a GAS",
        "Lamp Type is greater than 1",
        "Lantern Sort is OIL",
        "Lantern Sort is present",
        "Lantern Sort (0009,00FF) is lit",
        "the terms of Section C.1.2 are met",
        "the IOD is a bright one",
    ],
)
def test_what_is_ambiguous_ill_typed_or_partly_understood_is_declined(clause):
    read = condition(f"Required if {clause}.")
    assert (read.required_if, read.allowed_if, read.origin) == ("unknown", "unknown", "unread")


@pytest.mark.parametrize(
    ("ending", "allowed"),
    [
        (". May be present otherwise.", "True"),
        ("; may be present otherwise.", "True"),
        (" May also be present otherwise", "True"),
        (". The lamp is lit. Otherwise may be present if Lamp Count is 2.", "LampCount == 2"),
        (". May be present otherwise only if Lamp Count is 2.", "LampCount == 2"),
        (". May be present otherwise unless Lamp Count is 2.", "not (LampCount == 2)"),
        (". Shall not be present otherwise.", "False"),
        (". At dusk it may be present too.", "unknown"),
        (". May be present otherwise, if[GAP]", "unknown"),
        (". See[GAP]", "unknown"),
    ],
)
def test_no_permission_is_overlooked(ending, allowed):
    assert condition(f"Required if Lamp Type is OIL{ending}").allowed_if == allowed


def test_a_setting_is_required_in_the_first_item_or_if_it_changes():
    read = condition("Required for first Item of Lamp Sequence, or if Lamp Angle changes.")
    assert read.required_if == "item_number() == 1 or changes(LampAngle)"


def test_a_condition_goes_on_in_a_list():
    read = condition("Required if:", "Lamp Type is OIL, or", "Lamp Count is 2.")
    assert read.required_if == 'LampType == "OIL" or LampCount == 2'


@pytest.mark.parametrize("paragraph", ["Required if Lamp Type is[GAP]", "The shade."])
def test_a_condition_that_the_source_lacks_is_missing(paragraph):
    read = condition(paragraph)
    assert (read.required_if, read.origin) == ("unknown", "missing")


def test_a_row_of_any_type_can_be_forbidden():
    read = READER.row("ShadeName", "3", ["Shall not be present if Lamp Type is OIL."]).condition
    assert (read.allowed_if, read.forbidden_if) == ("True", 'LampType == "OIL"')


@pytest.mark.parametrize(
    ("name", "keyword", "slip"),
    [
        ("Lamp Type (0009,0002)", "LampType", "Lamp Type has the tag (0009,0002) beside it"),
        ("Lamps Type (0009,0001)", "LampType", 'Lamp Type is written "Lamps Type"'),
        ("Wick Length (0009,0008)", "WickLength", "Wick Length is retired"),
    ],
)
def test_a_slip_is_read_past_and_reported(name, keyword, slip):
    row = READER.row("ShadeName", "1C", [f"Required if {name} is present."])
    assert row.condition.required_if == f"present({keyword})"
    assert row.passages[0].slips == (slip,)


def test_a_clause_that_no_fact_lists_is_unknown_and_reported():
    row = READER.row("ShadeName", "1C", ["Required if guests came and Lamp Count is 2."])
    assert row.condition.required_if == "unknown and LampCount == 2"
    assert "no fact lists the clause" in row.passages[0].slips[0]


def test_a_fingerprint_ignores_typography_and_section_numbers_but_not_words():
    def digest(text):
        return condition("The shade.", text).sentence

    plain = digest("Required if the terms of Section C.1.2 are met.")
    assert plain == digest("Required, if the  Terms of Section C.3 are met")
    assert plain != digest("Required if the terms of Section C.1.2 are not met.")
    assert plain != digest("Required if the terms of Section C.99.1 are met.")
    assert plain != digest("Required if the terms of Section C.1.2 are met. May be present.")


def test_an_endless_sentence_is_declined():
    assert condition("Required if Lamp Type is OIL" + " or GAS or OIL" * 500).origin == "unread"
