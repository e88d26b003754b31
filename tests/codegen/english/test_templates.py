"""The grammar of templates' conditions and constraints. The templates here are invented."""

import pytest

from iodc_codegen.conditions import content
from iodc_codegen.english.templates import Cells, Setting, read_check, read_condition
from tests.codegen.schema.small_dcmr import template

RED, BLUE = '(r, 99X, "Red")', '(b, 99X, "Blue")'
IS_RED, IS_BLUE = 'value_is(row("2"), "r", "99X")', 'value_is(row("2"), "b", "99X")'
FOUR, NO_FOUR = 'present(row("4"))', 'absent(row("4"))'
ROWS = """
    name: Widget
    parameters: [Kind]
    rows:
      - row: 1
        type: CODE
        requirement: M
        rows:
          - {row: 2, type: CODE, requirement: U, concept: 'EV (2, DCM, "Colour")'}
          - row: 3
            type: TEXT
            requirement: %s
            rows: [{row: 3a, type: TEXT, requirement: U}]
          - {row: 4, type: NUM, requirement: U}
          - {row: 5, type: TEXT, requirement: U}
          - {row: 6, type: TEXT, requirement: M}
    """
OTHER = "{name: Gadget, rows: [{row: 7, type: CODE, requirement: M, vm: 1-n}]}"


def read(requirement, text, **others):
    """The condition of row 3. `others` are the cells of other rows, as `row2=Cells(...)`."""
    mandatory = ROWS.replace("requirement: %s", "requirement: MC\n            required_if: unknown")
    rows = mandatory if requirement == "MC" else ROWS % "UC\n            forbidden_if: unknown"
    cells = {("1", name.removeprefix("row")): each for name, each in others.items()}
    cells["1", "3"] = Cells(text.split(" | "))
    setting = Setting({"1": template("1", rows), "9": template("9", OTHER)}, cells, {"10"})
    return read_condition(setting, "1", "3")


@pytest.mark.parametrize(
    ("requirement", "text", "required", "forbidden"),
    [
        ("MC", "IF Row 4 is present", FOUR, "False"),
        ("MC", "IFF Row 4 is present.", FOUR, NO_FOUR),
        ("MC", "Shall be present only if Row 4 is present", FOUR, NO_FOUR),
        ("MC", "Required if Row 4 is present. Shall not be present otherwise.", FOUR, NO_FOUR),
        ("MC", "Required if Row 4 is present; may be present otherwise", FOUR, "False"),
        ("MC", "Shall be present unless Row 4 is present", NO_FOUR, "False"),
        ("UC", "IF Row 4 is present", "False", f"{NO_FOUR} and unknown"),
        ("UC", "May be present only if Row 4 is present", "False", NO_FOUR),
        ("UC", "May be present unless Row 4 is present", "False", FOUR),
        ("UC", "XOR Row 4", "False", FOUR),
        ("MC", "XOR Rows 3, 4", NO_FOUR, FOUR),
        ("MC", "At least one of Rows 2-4 shall be present", 'absent(row("2", "4"))', "False"),
        (
            "MC",
            f"IFF Row 2 = {RED} | XOR Row 4",
            f"{IS_RED} and {NO_FOUR}",
            f"not {IS_RED} or {FOUR}",
        ),
        ("MC", f"IF Row 2 = {RED} | AND | IFF Row 4 is absent", f"{IS_RED} and {NO_FOUR}", FOUR),
        (
            "MC",
            "At least one of Rows 3 and 5 shall be present. May be present only if Row 4 is absent",
            f'absent(row("5")) and {NO_FOUR}',
            FOUR,
        ),
    ],
)
def test_what_a_statement_demands_and_forbids(requirement, text, required, forbidden):
    found = read(requirement, text)
    assert (found.required_if, found.forbidden_if, found.origin) == (required, forbidden, "grammar")


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        (f"Row 2 Colour value is {RED} or {BLUE}", f"{IS_RED} or {IS_BLUE}"),
        (f'the value of (2, DCM, "Hue") equals {RED}', IS_RED),
        ("Row 2 = (r, 99X, \u201cRed\u201d)", IS_RED),
        (f"value of parent is not {RED}", 'not value_is(parent, "r", "99X")'),
        (f"Row 2 is not {RED}", f'not {IS_RED} and (present(row("2")) or unknown)'),
        ("Rows 4 and 5 are present", f'{FOUR} and present(row("5"))'),
        ("Rows 4 or 5 are present", 'present(row("4", "5"))'),
        ("Rows 4, 5 are absent", 'absent(row("4", "5"))'),
        (
            f"Row 4 is present and (Row 2 = {RED} or Row 2 = {BLUE})",
            f"{FOUR} and ({IS_RED} or {IS_BLUE})",
        ),
        ("value of Row 4 is > 0", 'row("4").NumericValue > 0'),
        ("value of Row 2 is from DCID 10", 'value_in(row("2"), "10")'),
        ("Row 7 of TID 9 is present", 'present(row_of("9", "7"))'),
        ("TID (1) Row 4 is present", FOUR),
        (
            f"any of the values of TID 9 Row 7 are not {RED}",
            'any(not value_is(x, "r", "99X") for x in row_of("9", "7"))',
        ),
        (f"root Concept Name Code Sequence = {RED}", 'concept_is(top, "r", "99X")'),
        ("$Kind has a value", 'given("Kind")'),
        ("Row 2 has laterality", "unknown"),
    ],
)
def test_the_formula_of_a_test(text, formula):
    assert read("MC", f"IF {text}").required_if == formula
    content.parse(formula)


@pytest.mark.parametrize(
    ("default", "formula"),
    [
        (RED, f'{IS_RED} or absent(row("2"))'),
        (BLUE, IS_RED),
        ("the colour of the image", f'{IS_RED} or (absent(row("2")) and unknown)'),
    ],
)
def test_an_item_that_is_left_out_has_its_default(default, formula):
    cells = Cells(constraints=[f"Defaults to {default}"])
    assert read("MC", f"IF Row 2 = {RED}", row2=cells).required_if == formula


@pytest.mark.parametrize(
    ("requirement", "text"),
    [
        ("MC", ""),
        ("MC", "IF the moon is full"),
        ("MC", "IF Row 4 is present and the moon is full"),
        ("MC", "IF Row 2 is present or Row 4 is present and Row 5 is present"),
        ("MC", "IF Row 4 or 5 is not present"),
        ("MC", "IF Rows 4, 5 are present"),
        ("MC", "IF Row 4 is present. IF Row 5 is present."),
        ("MC", "IF Row 8 is present"),
        ("MC", "IF TID 8 Row 1 is present"),
        ("MC", "IF TID 9 Row 1 is present"),
        ("MC", "IF Row 3 is absent"),
        ("MC", "IF Row 3a is present"),
        ("MC", f"IF Row 4 = {RED}"),
        ("MC", f"IF Row 2 Weight value is {RED}"),
        ("MC", f"IF TID 9 Row 7 is not {RED}"),
        ("MC", "IF value of Row 4 is > 6b"),
        ("MC", "IF value of Row 2 is from DCID 11"),
        ("MC", "IF $Other has a value"),
        ("MC", "IF Rows 1 and 4 are absent"),
        ("MC", "XOR Row 3"),
        ("MC", "XOR Row 6"),
        ("MC", "At least one of Rows 4, 5 shall be present"),
        ("MC", "May be present only if Row 4 is present"),
        ("UC", "Shall be present if Row 4 is present"),
    ],
)
def test_what_is_ambiguous_or_does_not_fit_the_template_is_declined(requirement, text):
    found = read(requirement, text)
    assert (found.origin, found.required_if, found.forbidden_if) == ("unread", "unknown", "False")


def test_a_list_of_alternatives_that_lacks_one_is_declined():
    assert read("MC", "XOR Row 4", row5=Cells(["XOR Rows 3, 4"])).origin == "unread"
    assert read("MC", "XOR Rows 4, 5", row5=Cells(["XOR Rows 3, 4"])).origin == "grammar"


def test_the_fingerprint_covers_the_requirement_type():
    assert read("MC", "XOR Row 4").sentence != read("UC", "XOR Row 4").sentence


@pytest.mark.parametrize(
    ("value_type", "text", "formula"),
    [
        ("SCOORD", "GRAPHIC TYPE = {POINT, CIRCLE}", 'this.GraphicType in ("POINT", "CIRCLE")'),
        ("SCOORD", "GRAPHIC TYPE = not {POINT}", 'this.GraphicType != "POINT"'),
        (
            "SCOORD3D",
            "If one item, GRAPHIC TYPE = {POINT}",
            'count(row("3")) > 1 or this.GraphicType == "POINT"',
        ),
        ("NUM", "Value = 0 - 9", "this.NumericValue >= 0 and this.NumericValue <= 9"),
        (
            "NUM",
            "Value = Integer 2 - n",
            "is_integer(this.NumericValue) and this.NumericValue >= 2",
        ),
        (
            "IMAGE",
            'SOP Class UID shall be 3D Widget Storage ("1.2.3")',
            'this.ReferencedSOPClassUID == "1.2.3"',
        ),
        ("TABLE", "NROWS= 4", "this.NumberOfTableRows == 4"),
        (
            "TABLE",
            f"COLUMN 2 = EV {RED}",
            "absent(column(this, 2).ConceptNameCodeSequence) "
            'or concept_is(column(this, 2), "r", "99X")',
        ),
        ("TABLE", "CELL VR = FD", 'all(x.SelectorAttributeVR == "FD" for x in cells(this, 0))'),
        ("TEXT", "Value = 1", None),
        ("SCOORD", "GRAPHIC TYPE = {BLOB}", None),
        ("TABLE", f"COLUMN 2 = DT {RED}", None),
        ("TABLE", "COLUMN 2 VALUES = BCID 10", None),
        ("TABLE", "COLUMN 2 VALUES = DCID 11", None),
    ],
)
def test_the_formula_of_a_constraint(value_type, text, formula):
    found = read_check(value_type, "3", text, {"10"})
    assert (found and found.require) == formula
