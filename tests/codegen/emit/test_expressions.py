"""The conformance cases of docs/conditions.md, through generated code."""

from functools import cache

import pytest

from iodc_codegen.schema.model import Wildcard
from tests.tiny import brief, compiled, item, module, row

ICONS = "IconImageSequence"
KNOWN = ["Modality", "ImageType", "Rows", "Columns", "FrameIncrementPointer", "WindowCenter"]


@cache
def validator(formula):
    sequences = [row(name, "3", Wildcard("any")) for name in (ICONS, "ViewCodeSequence")]
    conditional = row("PatientName", "2C", required_if=formula)
    return compiled(module("main", *map(row, KNOWN), *sequences, conditional))


def outcome(formula, **attributes):
    """Each of the three values shows in its own way, with the attribute absent or present."""
    check = validator(formula)
    absent = brief(check(list_unknown=True, **attributes))
    present = brief(check(PatientName="A^B", **attributes))
    return {
        ("type2c-missing PatientName",): True,
        ("not-allowed PatientName",): False,
        ("undecided PatientName",): None,
    }[tuple(each for each in absent + present if each.endswith("PatientName"))]


def icons(*rows):
    return {ICONS: [item(Rows=each) for each in rows]}


def code(value, scheme):
    return {"ViewCodeSequence": {"CodeValue": value, "CodingSchemeDesignator": scheme}}


CASES = [
    ("False and unknown", {}, False),
    ("True or unknown", {}, True),
    ("True and unknown", {}, None),
    ("not unknown", {}, None),
    ('Modality == "CT"', {"Modality": "CT "}, True),
    ('Modality == "CT"', {"Modality": "MR"}, False),
    ('Modality == "CT"', {}, False),
    ('Modality == "CT"', {"Modality": ""}, None),
    ('Modality != "CT"', {"Modality": "MR"}, True),
    ('Modality != "CT"', {"Modality": "CT"}, False),
    ('Modality != "CT"', {}, None),
    ('not Modality == "CT"', {}, True),
    ('ImageType in ("B", "C")', {"ImageType": ["A", "B"]}, True),
    ('ImageType not in ("B", "C")', {"ImageType": ["A", "B"]}, False),
    ('ImageType[2] == "A"', {"ImageType": ["A", "B"]}, False),
    ('ImageType[3] == "A"', {"ImageType": ["A", "B"]}, False),
    ('ImageType[3] == "A"', {"ImageType": ["A", "B", ""]}, None),
    ('ImageType[3] == "A"', {"ImageType": ""}, None),
    ("present(ImageType[3])", {"ImageType": ["A", "B", ""]}, False),
    ("WindowCenter == 40", {"WindowCenter": "4.0e1"}, True),
    ("WindowCenter > 5", {"WindowCenter": ["1", "9"]}, True),
    ("WindowCenter < 1", {"WindowCenter": ["1", "9"]}, False),
    ("Rows > 1", {}, False),
    ("Rows > 1", {"Rows": None}, None),
    ("Rows == Columns", {"Rows": 2}, None),
    ("Rows - 1 == Columns", {"Rows": 2, "Columns": 1}, True),
    ("Rows - (Columns - 1) == 2", {"Rows": 2, "Columns": 1}, True),
    ("ceil(Rows / Columns) == 2", {"Rows": 3, "Columns": 2}, True),
    ("Rows % Columns == 0", {"Rows": 3, "Columns": 0}, None),
    ("(1 if Rows > 1 else 2) * 2 == 4", {"Rows": 1}, True),
    ("(1 if Rows > 1 else 2) == 2", {"Rows": None}, None),
    ("has_value(Modality)", {"Modality": "  "}, False),
    ("empty(Modality)", {}, False),
    ("count(ImageType) == 0", {}, True),
    ("FrameIncrementPointer == tag(Rows)", {"FrameIncrementPointer": [1, 0x00280010]}, True),
    ("is_private(FrameIncrementPointer)", {"FrameIncrementPointer": 0x00291001}, True),
    ("FrameIncrementPointer == tag(this)", {"FrameIncrementPointer": 0x00100010}, True),
    ("is_private(FrameIncrementPointer)", {"FrameIncrementPointer": None}, None),
    ('has_code(ViewCodeSequence, "1", "SCT")', code("1", "SCT"), True),
    ('has_code(ViewCodeSequence, "1", "SCT")', code("1", "DCM"), False),
    ('has_code(ViewCodeSequence, "1", "SCT")', code("R-1", "SRT"), None),
    (f"any(x.Rows == 1 for x in {ICONS})", icons(None, 1), True),
    (f"any(x.Rows == 1 for x in {ICONS})", icons(None, 2), None),
    (f"any(x.Rows == 1 for x in {ICONS})", {}, False),
    (f"all(x.Rows == 1 for x in {ICONS})", icons(None, 2), False),
    (f"all(x.Rows == 1 for x in {ICONS} if x.Rows < 2)", icons(1, 2), True),
    (f"unique(x.Rows for x in {ICONS})", icons(1, None, None), True),
    (f"unique(x.Rows for x in {ICONS})", icons(1, 1), False),
    (f"count(x for x in {ICONS} if x.Rows > 1) == 1", icons(1, 2), True),
    (f"count(x for x in {ICONS} if x.Rows > 1) == 1", icons(None, 2), None),
    (f"max(x.Rows for x in {ICONS}) == 2", icons(1, 2), True),
    (f"max(x.Rows for x in {ICONS}) == 2", {}, None),
    (f"{ICONS}[2].Rows == 2", icons(1, 2), True),
    (f"{ICONS}[2].Rows == 2", icons(2), False),
    ("all(v < 9 for v in values(WindowCenter))", {"WindowCenter": ["1", "9"]}, False),
    ("fact(sunny)", {}, None),
    ("fact(sunny)", {"facts": {"sunny": True}}, True),
    ("fact(sunny)", {"facts": {"sunny": False}}, False),
    ("iod(tiny) and module_present(main)", {}, True),
    ("absent(StudyID)", {}, None),  # No table has StudyID: it may be in some other instance.
    ('StudyID == "1"', {"StudyID": "1"}, True),
]


@pytest.mark.parametrize(("formula", "attributes", "expected"), CASES)
def test_a_formula_has_its_documented_value(formula, attributes, expected):
    assert outcome(formula, **attributes) is expected


def test_a_condition_sees_the_items_around_it():
    formula = "item_number() == 1 or previous.Rows == 5 or changes(Columns)"
    rows = row("Rows"), row("Columns", "1C", required_if=formula)
    check = compiled(module("main", row(ICONS, "3", *rows)))

    def paths(*items):
        return [finding.path for finding in check(**{ICONS: list(items)})]

    assert paths(item(Columns=1), item(Rows=1)) == []
    assert paths(item(Rows=1), item(Rows=1)) == [f"{ICONS}[1]"]
    assert paths(item(Columns=1), item(Rows=5), item(Rows=1)) == [f"{ICONS}[3]"]
    assert paths(item(Columns=1), item(Rows=1), item(Columns=2)) == [f"{ICONS}[2]"]
