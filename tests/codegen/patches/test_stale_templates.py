"""What was written about templates, and has no place in the edition."""

from dataclasses import replace

import pytest

from iodc_codegen.analysis import Analysis
from iodc_codegen.patches.stale_templates import (
    fit_imported_formulas,
    fit_template_readings,
    fit_template_rules,
)
from iodc_codegen.schema.dcmr.model import Dcmr, RowCondition, TemplateReading, TemplateRule
from tests.codegen.schema import small_dcmr
from tests.codegen.schema.small_dcmr import USE, in_row

STATED = 'required_if: absent(row("2", "4"))'
RULE = TemplateRule("1", "3", "brief", "it must be brief", 'present(row("2"))')


def imported(formula=STATED):
    return small_dcmr.schema(STATED, formula + in_row("sentence: abc", "origin: grammar"))


def condition(schema):
    return Analysis(schema).templates.rows("1")["3"].source.condition


def read(formula, template="1", sentence="abc", edition=""):
    reading = TemplateReading(template, RowCondition(formula, "False", sentence, "reading"))
    readings = {(template, sentence): replace(reading, edition=edition)}
    schema, stale = fit_template_readings(imported(), readings)
    return condition(schema).origin, [each.reason for each in stale]


def test_a_reading_that_fits_takes_the_place_of_the_grammars():
    assert read('present(row("2"))') == ("reading", [])


@pytest.mark.parametrize(
    ("formula", "cause"),
    [('present(row("9"))', "no row 9"), ("top.Nope == 1", "Nope"), ("present(", "present(")],
)
def test_a_wrong_reading_leaves_its_row_unread(formula, cause):
    origin, [reason] = read(formula)
    assert (origin, cause in reason) == ("unread", True)


def test_a_reading_without_its_sentence_is_listed_unless_it_is_for_another_edition():
    assert read("True", sentence="x") == ("grammar", ["TID 1 has no row with its sentence"])
    assert read("True", template="8") == ("grammar", ["the edition has no TID 8"])
    assert read("True", sentence="x", edition="2020a") == ("grammar", [])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"template": "8"}, "no TID 8"),
        ({"row": "9"}, "no row 9"),
        ({"when": 'value_in(this, "99")'}, "no CID 99"),
        ({"require": "count(this)"}, "expected a condition"),
    ],
)
def test_a_rule_that_does_not_fit_is_left_out(change, cause):
    schema, [stale] = fit_template_rules(small_dcmr.schema(rules=(replace(RULE, **change), RULE)))
    assert (schema.dcmr.rules, cause in stale.reason) == ((RULE,), True)


@pytest.mark.parametrize(
    ("change", "kept"),
    [
        ({"templates": ("8",)}, ()),
        ({"templates": ("8", "3")}, (USE,)),
        ({"tables": ("gone",)}, ()),
        ({"tables": ("gone", "context")}, (USE,)),
        ({"iods": ("gone",)}, ()),
        ({"within": ("Gone",)}, ()),
    ],
)
def test_a_use_keeps_what_the_edition_has(change, kept):
    schema, [stale] = fit_template_rules(small_dcmr.schema(uses=(replace(USE, **change),)))
    assert (schema.dcmr.uses, stale.reason.endswith("holds elsewhere")) == (kept, bool(kept))


def test_nothing_is_stale_in_a_schema_without_templates():
    bare = replace(small_dcmr.schema(), dcmr=Dcmr(rules=(RULE,), uses=(USE,)))
    assert fit_template_rules(bare)[1] == []


def test_an_imported_formula_whose_keyword_the_dictionary_lacks_is_unknown():
    assert condition(fit_imported_formulas(imported())).required_if in STATED
    lacking = imported("required_if: present(top.Nope)")
    assert condition(fit_imported_formulas(lacking)).required_if == "unknown"
