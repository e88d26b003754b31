"""A group that is like a clean one is skipped; one that differs in what matters is not."""

import pytest

from iodc.runtime.values_read import ValuesRead
from iodc_codegen.schema.model import Check, ValueSet
from tests.tiny import brief, compiled, group, item, macro, row

CONTENT = macro(
    "content",
    row(
        "FrameContentSequence",
        "1",
        row("StackID", "1"),
        row("CardiacCyclePosition", value_sets=(ValueSet("enumerated", ("A", "B")),)),
        row("DimensionIndexValues", checks=(Check("count(this) == 2 and not this == 0"),)),
        row("ReferencedImageSequence", "3", row("ReferencedSOPInstanceUID", "1")),
    ),
)


def content(number, **changes):
    attributes = {
        "StackID": str(number),
        "CardiacCyclePosition": "A",
        "DimensionIndexValues": [1, number],
        "ReferencedImageSequence": {"ReferencedSOPInstanceUID": f"2.25.{number}"},
    }
    return item(FrameContentSequence=attributes | changes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"StackID": ""}, "type1-empty StackID"),
        ({"StackID": "  "}, "type1-empty StackID"),
        ({"CardiacCyclePosition": "C"}, "enumerated-value CardiacCyclePosition"),
        ({"DimensionIndexValues": [1, 0]}, "value-rule DimensionIndexValues"),
        ({"DimensionIndexValues": [1, 2, 3]}, "value-rule DimensionIndexValues"),
        ({"ReferencedImageSequence": {}}, "type1-missing ReferencedSOPInstanceUID"),
    ],
)
def test_a_fault_in_one_of_many_like_frames_is_found(changes, expected):
    frames = [content(1), content(2), content(3, **changes), content(4)]
    findings = compiled(CONTENT, groups=[group("content")])(PerFrameFunctionalGroupsSequence=frames)
    assert brief(findings) == [expected]
    assert findings[0].path.startswith("PerFrameFunctionalGroupsSequence[3]")


def test_values_may_differ_until_a_check_reads_them():
    values = ValuesRead()
    old, new = [{1: ("UI", b"1.22")}], [{1: ("UI", b"1.3456")}]
    assert values.are_alike(old, new)
    values.read.add(1)
    assert not values.are_alike(old, new)
