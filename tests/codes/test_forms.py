import pytest
from pydicom.sr.coding import snomed_mapping

from iodc.codes.forms import form_problem


@pytest.mark.parametrize(
    "unit",
    [
        *("1", "mm", "mm2", "s-1", "/min", "mGy.cm", "Gy.m2", "mm[Hg]", "[hnsf'U]", "%", "dam"),
        *("10*3/uL", "10^-6", "{MU}", "{H.B.}/min", "g/ml{SUVbw}", "ml/(100.g)/min", "B[10.nV]"),
        *("((m))", "(kg.m){x}/s2", "100{x}", "[m/s2/Hz^(1/2)]", "KiBy", "cd", "Pa", "{0:10}"),
    ],
)
def test_a_unit_is_built_of_atoms_prefixes_and_annotations(unit):
    assert form_problem(unit, "UCUM") == ""


@pytest.mark.parametrize(
    "unit",
    [
        *("mGycm", "Gym2", "msec", "mmHg", "MM", "kmin", "m s", "m.", "m//s", "(m", "m)", "()"),
        *("{a b}", "{a", "[x", "100ml", "m^2", "m-", "1.5e3", "(" * 100_000, "m" * 100_000),
    ],
    ids=lambda unit: unit[:8],
)
def test_anything_else_is_no_unit(unit):
    assert "UCUM" in form_problem(unit, "UCUM")


def test_every_known_snomed_concept_passes_and_fails_with_another_check_digit():
    for value in snomed_mapping["SCT"]:
        assert form_problem(value, "SCT") == ""
        assert "check digit" in form_problem(f"{value[:-1]}{(int(value[-1]) + 1) % 10}", "SCT")


@pytest.mark.parametrize(
    ("value", "scheme", "problem"),
    [
        ("T-04000", "SCT", "goes with SRT"),
        ("121050", "SCT", "lacks the form"),
        ("76752008", "SRT", "is a number"),
        ("11528-8", "LN", "check digit"),
        ("11528", "LN", "lacks the form"),
    ],
)
def test_a_value_that_cannot_be_of_its_scheme(value, scheme, problem):
    assert problem in form_problem(value, scheme)


@pytest.mark.parametrize("code", ["T-04000 SRT", "11528-7 LN", "LP29684-5 LN", "?! 99ACME"])
def test_a_value_that_can(code):
    assert form_problem(*code.split()) == ""
