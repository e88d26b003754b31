from iodc_codegen.schema import traverse
from tests.codegen.schema.small import schema

TREE = schema(
    {"tree": ["trunk"], "stone": ["rock"]},
    trunk="- {include: macro_branch, required_if: A}",
    rock="- {keyword: Size, type: 1, checks: B, value_sets: [{defined: 1, when: C}]}",
    macro_branch="- {keyword: Parts, type: 3, attributes: [include: macro_branch]}",
)


def test_an_iod_reaches_a_recursive_macro():
    assert traverse.tables_of(TREE, TREE.iods["tree"]) == {"trunk", "macro_branch"}
    assert traverse.iods_by_table(TREE)["macro_branch"] == ("tree",)


def test_a_nested_row_comes_with_its_sequences():
    found = traverse.walk_rows(TREE.tables["macro_branch"].rows)
    assert [within for within, _ in found] == [(), ("Parts",)]


def test_every_formula_is_mapped():
    clauses = traverse.walk_clauses(traverse.map_formulas(TREE, str.lower))
    assert [traverse.formulas_of(clause)[0] for _, clause in clauses] == ["a", "c", "b"]
