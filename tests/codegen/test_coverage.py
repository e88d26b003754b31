import re
from dataclasses import replace

import pytest

from iodc_codegen import coverage
from iodc_codegen.analysis import Analysis
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.typecheck import check
from iodc_codegen.ledger import decidability, row_decidability
from iodc_codegen.schema.dcmr.model import RowCondition
from iodc_codegen.schema.load import load_facts, load_readings, load_standard, schema_folder
from iodc_codegen.schema.model import Attribute, Condition, Fact, Schema, Table
from iodc_codegen.schema.readings import apply_readings
from iodc_codegen.schema.traverse import formulas_of, walk_clauses
from tests.codegen.patches.editions import assembled, shipped


@pytest.fixture(scope="module")
def applied():
    folder = schema_folder()
    standard = replace(load_standard(folder / "standard"), facts=load_facts(folder / "facts.yaml"))
    return apply_readings(standard, load_readings(folder / "readings"))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("Rows > 1", "fully"),
        ("Rows > 1 and fact(dark)", "partly"),
        ("item_number() == 1 or changes(Rows)", "partly"),
        ("fact(dark)", "not"),
        ("fact(lit)", "partly"),
        ("unknown", "not"),
    ],
)
def test_a_formula_is_as_decidable_as_its_parts(formula, expected):
    facts = {"lit": Fact("lit", "a lamp burns", shown_if="Rows > 1")}
    assert decidability(Condition(formula), facts) == expected


def test_a_sentence_counts_once_however_many_rows_have_it():
    same = Condition("Rows > 1", sentence="a", origin="grammar")
    lost = Condition("unknown", origin="missing")
    rows = tuple(Attribute("Columns", "1C", each) for each in (same, same, lost, lost))
    schema = Schema("x", {}, {"t": Table("t", "module", "T", "1", rows)}, {}, ())
    assert coverage.count_conditions(schema) == {("grammar", "fully"): 1, ("missing", "not"): 2}


def test_a_folder_without_a_schema_is_an_error(tmp_path, capsys):
    assert coverage.main([str(tmp_path)]) == 2
    assert str(tmp_path) in capsys.readouterr().err


def test_nothing_is_unread_and_the_grammar_reads_four_fifths(applied):
    """The keys of directory records are apart, as their conditions are about another file."""
    assert not [key for key in coverage.count_conditions(applied.schema) if key[0] == "unread"]
    tables = {k: table for k, table in applied.schema.tables.items() if not k.endswith("_keys")}
    counts = coverage.count_conditions(replace(applied.schema, tables=tables))
    assert sum(n for key, n in counts.items() if key[0] == "grammar") >= 0.8 * counts.total()


def test_a_condition_in_an_iod_asks_only_for_modules_that_the_iod_has(applied):
    for iod in applied.schema.iods.values():
        formulas = [f for use in iod.modules if use.condition for f in formulas_of(use.condition)]
        asked = set(re.findall(r"module_present\((\w+)\)", " ".join(formulas)))
        assert asked <= {use.module for use in iod.modules}, iod.id


def test_every_reading_has_a_sentence(applied):
    assert applied.unused == ()


def test_every_formula_is_well_typed_and_every_fact_is_used(applied):
    schema = shipped()
    formulas = {
        (formula, getattr(site.holder, "keyword", None))
        for site, clause in (*walk_clauses(applied.schema), *walk_clauses(schema))
        for formula in formulas_of(clause)
    }
    names = set()
    for formula, keyword in formulas:
        check(parse(formula), schema, this=keyword)
        names.update(re.findall(r"fact\((\w+)\)", formula))
    assert set(schema.facts) == names


@pytest.mark.parametrize(
    ("required", "forbidden", "expected"),
    [
        ('present(row("1"))', "False", "fully"),
        ('present(row("1"))', "unknown", "partly"),
        ("unknown", "False", "not"),
    ],
)
def test_a_rows_condition_is_as_decidable_as_both_its_formulas(required, forbidden, expected):
    assert row_decidability(RowCondition(required, forbidden)) == expected


def test_no_condition_of_a_template_is_unread_and_each_formula_fits():
    schema = assembled().schema
    counts = coverage.count_template_conditions(schema)
    assert {origin for origin, _ in counts} == {"grammar", "reading"}
    assert sum(n for key, n in counts.items() if key[0] == "grammar") >= 2 / 3 * counts.total()
    templates = Analysis(schema).templates
    assert all(templates.rows(id_) for id_ in schema.dcmr.templates)
