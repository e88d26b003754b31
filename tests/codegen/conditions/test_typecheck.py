import pytest

from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.typecheck import check
from tests import tiny


@pytest.mark.parametrize(
    ("formula", "complaint"),
    [
        ("present(Rowz)", "unknown keyword Rowz; did you mean Rows"),
        ('Rows == "512"', r"Rows \(VR US\) is a number, but is compared with '512'"),
        ("Modality == 1", "is text, but is compared"),
        ('Modality[3] == "CT"', "has VM 1: no Value 3"),
        ('Modality > "CT"', "is text, not a number"),
        ("Rows", "use present"),
        ("Rows + 1", "is a number, not a condition"),
        ("present(Rows.Columns)", "not an item"),
        ("any(present(x.Rows) for x in Modality)", "not a sequence"),
        ("present(1)", "not an attribute"),
        ("present(Rows, Columns)", "takes an attribute"),
        ("fact(suny)", "did you mean sunny"),
        ("module_present(identiti)", "did you mean identity"),
        ("is_private(Rows)", "not a tag"),
        ("present(this)", "outside an attribute's row"),
        ("present(frames)", "can only follow"),
    ],
)
def test_an_unsound_formula_is_refused_with_its_cause(formula, complaint):
    with pytest.raises(FormulaError, match=complaint):
        check(parse(formula), tiny.schema())


def test_this_has_the_type_of_its_row():
    check(parse("this == 1"), tiny.schema(), this="Rows")
    with pytest.raises(FormulaError, match="Modality"):
        check(parse("this == 1"), tiny.schema(), this="Modality")
