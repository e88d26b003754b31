import pytest

from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.words import in_words
from tests import tiny


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ('frame.FrameType[1] == "ORIGINAL"', "Value 1 of FrameType of this frame is ORIGINAL"),
        ("not present(parent.Rows)", "Rows of the enclosing item is absent"),
        ('Modality not in ("CT", "MR")', "Modality is none of CT, MR"),
        (
            "fact(sunny) and (Rows > 1 or empty(Rows))",
            "the sun shines and (Rows is greater than 1 or Rows is empty)",
        ),
        (f'SOPClassUID == "{tiny.SOP_CLASS}"', "SOPClassUID is Tiny Storage"),
        (
            "any(x.Rows == 1 for x in IconImageSequence)",
            "for some item x of IconImageSequence, Rows of x is 1",
        ),
    ],
)
def test_a_formula_reads_as_a_clause(formula, words):
    assert in_words(parse(formula), tiny.schema()) == words
