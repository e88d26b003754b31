import ast
from dataclasses import replace

import pytest

from iodc_codegen.emit.package import compile_package
from iodc_codegen.emit.text import CompileError, literal
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Include, Place, Rule, ValueSet
from tests.tiny import brief, compiled, macro, module, row, schema

AWKWARD = ['"""', "'", '"', "\\", "a\nb", "\r\0", "é\U0001f600", "\ud800", "') or exit() #", "(("]


@pytest.mark.parametrize("text", AWKWARD, ids=ascii)
def test_text_comes_back_from_its_literal(text):
    assert ast.literal_eval(literal(text)) == text


def test_names_values_and_messages_stay_text():
    text = "".join(AWKWARD)
    values = row("Modality", value_sets=(ValueSet("enumerated", (text,)),))
    conditional = row("Rows", "1C", required_if=f"Modality != {text!a}")
    table = replace(module("main", values, conditional), name=text, number=text)
    rule = Rule("ours", text, text, "False", "PatientName", tables=("main",))
    findings = compiled(table, rules=[rule])(Modality="CT", dependents=True)
    assert len(findings) == 3
    assert all(text in finding.message and text in finding.table for finding in findings)


@pytest.mark.parametrize("name", ["item", "tag", "rt", "any", "x", "check"])
def test_a_table_may_be_named_as_something_in_the_generated_code(name):
    conditional = row("Columns", "1C", required_if="any(x == 1 for x in values(Rows))")
    check = compiled(module("main", Include(name), conditional), macro(name, row("Rows", "1")))
    assert brief(check()) == ["type1-missing Rows"]


def test_an_id_that_is_no_identifier_is_refused():
    with pytest.raises(CompileError, match="cannot be a name"):
        compile_package(schema(module("../up")))


def test_a_bad_formula_names_its_file_and_line():
    bad = row("Rows", "1C", required_if="Colums > 1", place=Place("main.yaml", 7))
    with pytest.raises(SchemaError, match=r"main.yaml:7: .*did you mean Columns"):
        compile_package(schema(module("main", bad)))
