import pytest

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse


def test_a_compared_constant_ends_up_on_the_right():
    assert parse("1 < Rows") == parse("Rows > 1")


def test_a_chain_of_comparisons_is_a_conjunction():
    assert parse("1 <= Rows <= 9") == parse("Rows >= 1 and Rows <= 9")


def test_parent_repeats():
    assert parse("parent.parent.Rows") == n.Ref(n.Scope("item", 2), "Rows")


def test_one_option_in_brackets_is_still_a_list():
    assert parse('Modality in ("CT")') == parse('Modality in ("CT",)')


@pytest.mark.parametrize(
    ("formula", "complaint"),
    [
        ("__import__('os').system('true')", "not in the condition language"),
        ("Rows.__class__", "not a keyword"),
        ("(lambda: 1)()", "not in the condition language"),
        ("f'{Rows}'", "not in the condition language"),
        ("2 ** 99 > Rows", "not in the condition language"),
        ("Rows is None", "not in the condition language"),
        ("presnt(Rows)", "did you mean present"),
        ('Modality = "CT"', "compare with =="),
        ("ImageType[0] == 'A'", "counts from 1"),
        ("Rows in (Columns, 1)", "takes constants"),
        ("any(True for item in frames)", "one new lower-case name"),
        ("any(Rows)", "for x in"),
        ('fact("sunny")', "without quotes"),
        ("Rows == 1e999", "too large"),
        ("not " * 500 + "True", "nests deeper|not a formula"),
        ("Rows == 1 or " * 1000 + "True", "longer than"),
        ("", "column 1"),
    ],
    ids=lambda text: text[:30],
)
def test_what_is_outside_the_language_is_refused(formula, complaint):
    with pytest.raises(n.FormulaError, match=complaint):
        parse(formula)
