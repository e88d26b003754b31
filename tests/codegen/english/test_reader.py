import pytest

from tests.codegen.english.vocabulary import READER


def test_an_include_can_have_a_condition():
    read = READER.include(["if and only if Lamp Type is OIL."])
    assert read.condition.required_if == 'LampType == "OIL"'


def test_a_remark_on_the_codes_of_an_include_is_no_condition():
    assert READER.include(["", "If Lamp Type is OIL, use CID 12."]).condition is None


def test_any_other_case_beside_an_include_may_be_its_condition():
    read = READER.include(["", "If Lamp Type is OIL, use the oil rows."])
    assert read.condition.origin == "unread"


@pytest.mark.parametrize(("group", "allowed"), [(False, "False"), (True, "unknown")])
def test_an_unmet_condition_forbids_a_module_but_not_a_functional_group(group, allowed):
    read = READER.usage(["C - Required if Lamp Count is 2"], group=group)
    assert (read.usage, read.condition.required_if) == ("C", "LampCount == 2")
    assert read.condition.allowed_if == allowed


def test_an_optional_module_is_forbidden_outside_its_only_if():
    read = READER.usage(["U - May be used only if Lamp Count is 2."]).condition
    assert (read.required_if, read.allowed_if) == ("False", "True")
    assert read.forbidden_if == "not (LampCount == 2)"


@pytest.mark.parametrize(
    ("cell", "side"),
    [
        ("M", "either"),
        ("U - Shall not be used as a Per-Frame Macro", "shared"),
        ("C - Required if the room is dark; may not be used as a Shared Macro", "per_frame"),
    ],
)
def test_a_functional_group_can_be_bound_to_a_side(cell, side):
    assert READER.usage([cell], group=True).side == side


def test_a_cell_without_a_usage_letter_is_refused():
    assert READER.usage(["Maybe"]) is None


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Defined Terms:", ("defined", None, "True")),
        ("Enumerated Values for Value 7:", ("enumerated", 7, "True")),
        (
            "Enumerated Values of Room Kind when Lamp Count is 2",
            ("enumerated", None, "LampCount == 2"),
        ),
        ("Defined Terms if Lamp Image IOD:", ("defined", None, "iod(lamp_image)")),
        ("Defined Terms for kitchens:", ("defined", None, "unknown")),
        ("Enumerated Values for Lamp Type (0009,0001):", (None, None, "True")),
        ("Enumerated Values for Bit 7:", (None, None, "True")),
        ("Some ideas:", (None, None, "True")),
    ],
)
def test_a_title_gives_kind_position_and_condition(title, expected):
    read = READER.list_title("RoomKind", title)
    assert (read.kind, read.position, read.when) == expected
