"""The language of templates, through the generated code."""

import pytest
from pydicom import Dataset

from iodc_codegen.conditions import content
from iodc_codegen.conditions.nodes import FormulaError
from tests.templates.trees import (
    Compiled,
    code,
    coded,
    ev,
    item,
    number,
    reference,
    row,
    template,
    text,
)

CASES = {
    'present(row("1"))': True,
    'present(row("9"))': False,
    'absent(row("9", "1"))': False,
    'count(row("2")) == 2': True,
    'count(children(row("1"))) == 1': True,
    'value_is(row("1"), "L", "T")': True,
    'value_is(row("1"), "R", "T")': False,
    'value_is(row("9"), "R", "T")': False,
    'value_is(row("1b"), "L", "T")': None,
    'value_in(row("1"), "2")': True,
    'value_in(row("1"), "3")': None,
    'concept_in(row("1"), "1")': False,
    'concept_is(parent, "root", "T") and concept_is(top, "root", "T")': True,
    'units_are(row("2"), "cm", "T")': True,
    'inside(row("4"), "a", "T")': True,
    'inside(row("1"), "a", "T")': False,
    'same(row("4"), row("1b"))': True,
    'same(row("2").NumericValue)': False,
    'distinct(row("2").NumericValue)': True,
    'among(row("3").TextValue, ("12", "13"))': True,
    'is_integer(row("2").NumericValue)': False,
    'is_integer(row("9").NumericValue)': None,
    r'matches(row("3").TextValue, r"\d")': False,
    'row("2").NumericValue > 2': True,
    'row("2").NumericValue != 1': False,
    'row("9").NumericValue != 1': None,
    '2 * count(row("2")) > row("2").NumericValue': None,
    'row("3").TextValue > 1': None,
    'count(row("2")) == count(row("1")) + 1': True,
    'top.CompletionFlag in ("COMPLETE", "X")': True,
    'all(x.NumericValue > 2 for x in row("2"))': False,
    'all(x.NumericValue > 2 for x in row("2") if units_are(x, "cm", "T"))': True,
    'any(x.NumericValue > 3 for x in row("2"))': False,
    'concept_is(column(row("5"), 2), "b", "T") and absent(column(row("5"), 1))': True,
    'cells(row("5"), 0).SelectorAttributeVR == "FD"': True,
    'given("P") and not given("Q")': True,
    'parameter_is("P", "p", "T")': True,
    'parameter_is("Q", "p", "T")': False,
    'parameter_is("G", "a", "T")': None,
    "invocations() == 1": True,
    'present(row_of("1", "1"))': True,
    'present(row_of("3", "1"))': None,
    'count(descendants(top)) == 7 and same(parents(row("1b")), row("1"))': True,
    'same(references(top), row("1b")) and absent(references(row("1")))': True,
    'count(named(row("2", "3"), "b", "T")) == 2': True,
    'present(valued(row("1"), "L", "T"))': True,
    'present(valued(row("1b"), "L", "T"))': None,
    'total(row("2").NumericValue) == 3.5': True,
    "present(evidence(top))": False,
    'first(row("2").NumericValue) < last(row("2").NumericValue)': True,
    'distinct(pairs(row("2").NumericValue, row("3").TextValue))': None,
    'code_value(row("1").ConceptCodeSequence) == "L"': True,
    'scheme(row("1").ConceptCodeSequence) == "L"': False,
    "unknown or False": None,
}


@pytest.fixture(scope="module")
def verdicts(tmp_path_factory):
    """Each formula is the condition of two absent rows, once as it is and once negated."""
    rows = [
        row(1, "CODE", "a", "U", row("1b", "CODE", "e")),
        row(2, "NUM", "b", vm="1-n"),
        row(3, "TEXT", "c"),
        row(4, "CODE", by_reference=True),
        row(5, "TABLE", "t"),
        row(9, "DATE", "z"),
    ]
    for at, formula in enumerate(CASES, 100):
        rows.append(row(f"{at}a", "TIME", "y", "MC", required_if=formula))
        rows.append(row(f"{at}b", "TIME", "y", "MC", required_if=f"not ({formula})"))
    outer = template(row(1, 2, arguments=f"{{P: {ev('p')}, G: DCID 3}}"))
    apart = template(row(1, "TEXT"))
    check = Compiled(tmp_path_factory.mktemp("functions"), outer, template(*rows), apart)
    table, column, cell = Dataset(), Dataset(), Dataset()
    column.TableColumnNumber, column.ConceptNameCodeSequence = 2, [code("b")]
    cell.SelectorAttributeVR = "FD"
    table.TableColumnDefinitionSequence, table.CellValuesSequence = [column], [cell]
    return check(
        coded("a", "L", coded("e", "gone^DCM")),
        number("b", 1),
        number("b", "2.5", "cm"),
        text("c", TextValue="12"),
        reference(1, 1, 1),
        item("TABLE", "t", TabulatedValuesSequence=[table]),
        CompletionFlag="COMPLETE",
    )


@pytest.mark.parametrize(("at", "formula"), list(enumerate(CASES, 100)))
def test_a_formula_comes_out_as_the_manual_says(verdicts, at, formula):
    holds, fails = (f"2/{at}{side}/required" in verdicts for side in "ab")
    assert (holds, fails) == (CASES[formula] is True, CASES[formula] is False)


def test_every_formula_has_words():
    tree = content.parse('not (absent(row("1", "2")) or this.NumericValue < 0)')
    assert content.words(tree) == "row 1 or 2 is present and NumericValue is at least 0"
    assert all(content.words(content.parse(each), negated=True) for each in CASES)


@pytest.mark.parametrize(
    ("formula", "problem"),
    [
        ('row("1")', "expected a condition"),
        ("present(row(1))", "expected text in quotes"),
        ("NumericValue > 1", "say whose NumericValue"),
        ('value_is(this, "a")', "value_is.. takes"),
        ('matches(this.TextValue, "(")', "not a regular expression"),
        ("has_value(this)", "unknown function"),
        ("present(frame)", "no meaning in a template"),
    ],
)
def test_a_formula_without_sense_is_refused(formula, problem):
    with pytest.raises(FormulaError, match=problem):
        content.parse(formula)
