import pytest

from iodc_codegen.schema.model import ItemCount
from tests.codegen.english.vocabulary import READER


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("Exactly three Items shall be present.", ItemCount(3, 3)),
        ("Three or more Items are permitted in the Sequence.", ItemCount(3, None)),
        ("Two or three Items may be included.", ItemCount(2, 3)),
        ("No more than two Items shall be included.", ItemCount(0, 2)),
        ("Only a single Item single Item is permitted in this Sequence.", ItemCount(1, 1)),
        ("One or three Items shall be included.", None),
        ("Three Items shall be included if Lamp Type is OIL.", None),
    ],
)
def test_only_an_unconditional_range_is_an_item_count(sentence, count):
    assert READER.row("LampSequence", "1", [sentence]).items == count


@pytest.mark.parametrize(
    ("keyword", "sentence", "formula"),
    [
        ("LampSequence", "The number of Items shall equal Lamp Count.", "count(this) == LampCount"),
        (
            "LampSequence",
            "The number of Items shall be identical to the value of Lamp Count.",
            "count(this) == LampCount",
        ),
        (
            "LampSequence",
            "If Lamp Type is OIL, two Items shall be included.",
            'not (LampType == "OIL") or count(this) == 2',
        ),
        (
            "LampSequence",
            "Only a single Item shall be included unless Lamp Type is OIL, in which case one or"
            " more Items shall be included.",
            'LampType == "OIL" or count(this) == 1',
        ),
        (
            "LampPowers",
            "Shall have the same number of Values as Room Kind.",
            "not has_value(RoomKind) or count(this) == count(RoomKind)",
        ),
        ("LampAngle", "Shall be one less than Lamp Count.", "this == LampCount - 1"),
        ("LampPowers", "Each Value shall be positive.", "all(v > 0 for v in values(this))"),
        (
            "LampOutline",
            "The number of pairs shall equal Lamp Count.",
            "length(this) // 4 == 2 * LampCount",
        ),
        ("RoomKind", "Value 2 shall be HALL.", 'this[2] == "HALL"'),
        (
            "LampCount",
            "Shall start at one and increase monotonically by one.",
            "this == item_number()",
        ),
    ],
)
def test_a_value_rule_becomes_a_check(keyword, sentence, formula):
    assert [each.require for each in READER.row(keyword, "1", [sentence]).checks] == [formula]


@pytest.mark.parametrize(
    "sentence",
    ["Lamp Count shall be 2.", "Shall be 2 if the room is dark.", "Shall be 2 at night."],
)
def test_a_demand_on_something_else_or_beyond_the_data_is_no_check(sentence):
    assert READER.row("LampAngle", "1", [sentence]).checks == ()


def test_a_type_can_override_that_of_another_module():
    sentence = "This Type definition shall override the definition in the Lighting Module."
    assert READER.row("LampType", "3", [sentence]).overrides == ("lighting",)


def test_a_space_that_is_lost_after_if_is_put_back():
    row = READER.row("LampAngle", "1C", ["Required ifLamp Type is OIL."])
    assert row.condition.required_if == 'LampType == "OIL"'
