"""The context groups beside an include."""

import pytest

from iodc.errors import IodcError
from iodc_codegen.schema.code_uses import parse_code_use
from iodc_codegen.schema.yaml_reader import parse_yaml
from tests.codegen.docbook import books as b

REGION, MODIFIER = "AnatomicRegionSequence", "AnatomicRegionModifierSequence"
VIEW = "ViewCodeSequence"


def uses(folder, own="", invoked=""):
    region = b.row(REGION), b.include("8-1", depth=1)
    modifier = b.row(MODIFIER, depth=1), b.include("8-1", depth=2)
    result = b.imported(
        folder,
        b.attributes("8", "Code Macro", b.row("CodeValue", "1")),
        b.attributes("10", "Anatomy Macro", *region, *modifier),
        b.module(b.row(VIEW), b.include("8-1", f" {own}", 1), b.include("10-1", f" {invoked}")),
        elements=[b.element(each) for each in (REGION, MODIFIER, VIEW)],
    )
    found = [(e.table, *e.within, e.keyword, e.kind, *e.groups) for e in result.schema.code_uses]
    return found, b.messages(result, "skipped")


def test_the_groups_beside_a_code_add_up(tmp_path):
    assert uses(tmp_path, "DCID 1. DCID 2.") == ([("widget", VIEW, "defined", "1", "2")], [])


def test_one_group_with_a_condition_lifts_them_all(tmp_path):
    found, _ = uses(tmp_path, "DCID 1. DCID 2 for cats.")
    assert found == [("widget", VIEW, "conditional", "1", "2")]


def test_an_invocation_reaches_into_its_macro(tmp_path):
    found, _ = uses(tmp_path, invoked=f"BCID 1. {b.named(MODIFIER)} DCID 2.")
    assert found == [
        ("widget", REGION, "baseline", "1"),
        ("widget", REGION, MODIFIER, "defined", "2"),
    ]


def test_a_group_for_a_sequence_that_the_macro_lacks_is_listed_as_left_out(tmp_path):
    found, skipped = uses(tmp_path, invoked=f"{b.named(VIEW)} DCID 2.")
    assert (found, ["fits no sequence" in each for each in skipped]) == ([], [True])


@pytest.mark.parametrize(
    "entry",
    [
        "{table: t, keyword: K, section: S}",
        "{keyword: K, section: S, defined: 1}",
        "{table: t, keyword: K, section: S, defined: []}",
        "{table: t, keyword: K, section: S, defined: ['1\") or (']}",
    ],
)
def test_a_wrong_entry_is_refused_with_its_line(entry):
    with pytest.raises(IodcError, match=r"uses\.yaml:1: "):
        parse_code_use(parse_yaml(entry, "uses.yaml"))
