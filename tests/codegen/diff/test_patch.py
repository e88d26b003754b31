"""`iodc diff --format patch`: the draft makes the new schema of the old."""

from dataclasses import replace

import pytest
import yaml

from iodc.cli import main
from iodc_codegen.diff import compare
from iodc_codegen.diff.patch import draft, left_over
from iodc_codegen.patches import apply_patch, revert_patch
from iodc_codegen.patches.load import parse_patch
from iodc_codegen.schema import model as m
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.yaml_reader import parse_yaml
from tests.codegen.schema.small import DICTIONARY, schema

SIZE, COLOUR = "{keyword: Size, type: 1}", "{keyword: Colour, type: 3}"
IF_RED = m.Condition('Colour == "RED"')
RULE = m.Rule("r", "is small", "S", "this > 1", "Size", ("body",))
DEPTH = m.DataElement("00210001", "Depth", "Depth", "US", "1")
UID = m.Uid("1.2.9", "Nine", "Transfer Syntax")


def parts(*rows):
    return f"{{keyword: Parts, type: 3, attributes: [{', '.join(rows)}]}}"


def body(*rows, **tables):
    return schema(body=f"[{', '.join(rows)}]", **{k: f"[{v}]" for k, v in tables.items()})


def width(keys):
    return body(SIZE, COLOUR, f"{{keyword: Width, {keys}}}")


def uses(*used):
    tables = {"body": f"[{SIZE}, {COLOUR}]", "more": "[{keyword: Width, type: 1}]"}
    return schema({"thing": ["body", *used]}, **tables, macro_a=f"[{parts(SIZE)}]")


def with_elements(*elements):
    return replace(BASE, dictionary=DICTIONARY | {each.keyword: each for each in elements})


def with_rules(*rules):
    return replace(BASE, rules=rules)


BASE = body(SIZE)
INCLUDE_A, INCLUDE_B = "{include: macro_a}", "{include: macro_b}"
PAIRS = {
    "type": (width("type: 3"), width("type: 1")),
    "type and condition": (width("type: 1"), width("type: 1C, required_if: Size > 1")),
    "otherwise": (
        width("type: 1C, required_if: Size > 1"),
        width("type: 1C, required_if: Size > 1, otherwise: allowed"),
    ),
    "ban": (width("type: 3"), width("type: 3, forbidden_if: Size > 1")),
    "values": (width("type: 3, enumerated: [1]"), width("type: 3, defined: [1, 2]")),
    "check": (width("type: 3"), width("type: 3, checks: [this > 1]")),
    "items": (body(parts(SIZE)), body(parts(SIZE).replace("3,", "3, items: 1,"))),
    "row": (BASE, body(COLOUR, SIZE)),
    "nested row": (body(parts(SIZE)), body(parts(SIZE, COLOUR))),
    "wildcard": (body(parts(SIZE)), body(parts("{wildcard: any}"))),
    "twin rows": (body(COLOUR, SIZE), body(COLOUR, SIZE, "{keyword: Colour, type: 1}")),
    "include": (body(SIZE, macro_a=COLOUR), body(SIZE, INCLUDE_A, macro_a=COLOUR)),
    "include's condition": (
        body(SIZE, INCLUDE_A, macro_a="{keyword: Width, type: 1}"),
        body(
            SIZE, "{include: macro_a, required_if: Size > 1}", macro_a="{keyword: Width, type: 1}"
        ),
    ),
    "macro in a macro": (BASE, body(SIZE, INCLUDE_B, macro_a=COLOUR, macro_b=INCLUDE_A)),
    "macro in a later macro": (BASE, body(SIZE, INCLUDE_A, macro_a=INCLUDE_B, macro_b=COLOUR)),
    "macros in each other": (
        BASE,
        body(SIZE, INCLUDE_A, macro_a=parts(INCLUDE_B), macro_b=parts(COLOUR, INCLUDE_A)),
    ),
    "module that overrides another": (
        BASE,
        body(SIZE, first="{keyword: Colour, type: 1, overrides: [second]}", second=COLOUR),
    ),
    "module's use": (uses(), uses("more")),
    "usage": (uses("more"), uses(m.ModuleUse("more", "Image", "C", IF_RED))),
    "group": (uses(), uses(m.GroupUse("macro_a", "M"))),
    "group's side": (
        uses(m.GroupUse("macro_a", "M")),
        uses(m.GroupUse("macro_a", "C", IF_RED, "shared")),
    ),
    "IOD": (BASE, schema({"thing": ["body"], "other": ["body"]}, body=f"[{SIZE}]")),
    "SOP class": (BASE, replace(BASE, sop_classes=(m.SopClass("1.2.8", "Eight", "thing"),))),
    "element": (BASE, with_elements(DEPTH)),
    "element's VM": (with_elements(DEPTH), with_elements(replace(DEPTH, vm="1-n"))),
    "element's keyword": (with_elements(DEPTH), with_elements(replace(DEPTH, keyword="Deep"))),
    "retired element": (
        with_elements(DEPTH),
        with_elements(replace(DEPTH, retired=True, replaced_by="Size")),
    ),
    "element and its successor": (
        BASE,
        with_elements(m.DataElement("00210002", "Deep", "Deep", "US", "1", True, "Depth"), DEPTH),
    ),
    "UID": (BASE, replace(BASE, uids={UID.uid: UID})),
    "retired UID": (
        replace(BASE, uids={UID.uid: UID}),
        replace(BASE, uids={UID.uid: replace(UID, retired=True)}),
    ),
    "rule": (BASE, with_rules(RULE)),
    "rule's demand": (with_rules(RULE), with_rules(replace(RULE, require="this > 2"))),
    "rule's severity": (with_rules(RULE), with_rules(replace(RULE, severity="warning"))),
    "twin rules": (with_rules(RULE), with_rules(RULE, replace(RULE, require="this < 9"))),
    "fact": (
        width("type: 3"),
        replace(
            width("type: 1C, required_if: fact(wet)"), facts={"wet": m.Fact("wet", "it rains")}
        ),
    ),
}


def drafted(old, new):
    return parse_patch("p", parse_yaml(draft(old, new), "p.yaml"))


@pytest.mark.parametrize("way", [1, -1], ids=["forth", "back"])
@pytest.mark.parametrize("name", PAIRS)
def test_the_draft_makes_the_new_schema_of_the_old(name, way):
    old, new = PAIRS[name][::way]
    assert compare(old, new)
    assert compare(apply_patch(old, drafted(old, new)), new) == ()


@pytest.mark.parametrize("name", PAIRS)
def test_the_draft_between_editions_names_the_later_and_can_be_reverted(name):
    old, new = PAIRS[name][0], replace(PAIRS[name][1], edition="2030b")
    patch = drafted(old, new)
    patched = apply_patch(old, patch)
    reverted = revert_patch(patched, patch)
    assert (patch.kind, patched.edition, reverted.edition) == ("edition", "2030b", "2030a")
    assert compare(reverted, old) == ()


def test_a_formula_that_means_the_same_is_no_change():
    old, new = (width(f"type: 1C, required_if: {each}") for each in ("Size > 1", "Size >= 2"))
    assert yaml.safe_load(draft(old, new))["changes"] == []


def test_a_condition_that_is_not_read_is_unknown_and_has_a_note():
    new = width("type: 1C, required_if: unread, sentence: abcdefabcdef")
    [change] = yaml.safe_load(draft(width("type: 1"), new))["changes"]
    assert change["new"]["required_if"] == "unknown"
    assert "sentence" not in change["new"]
    assert "not known in full" in change["note"]


def test_a_draft_that_says_all_leaves_nothing_over():
    old, new = PAIRS["type"]
    assert left_over(old, new, draft(old, new)) == []


def test_what_no_patch_can_say_is_named():
    old, new = (replace(BASE, facts={"wet": m.Fact("wet", "it rains", e)}) for e in (None, True))
    assert left_over(old, new, draft(old, new)) == ["the patch leaves out: fact wet changed"]


def test_a_draft_that_does_not_apply_says_why():
    [note] = left_over(width("type: 2"), width("type: 1"), draft(*PAIRS["type"]))
    assert "body > Width: neither 'old' nor 'new' fits" in note


@pytest.fixture
def folders(tmp_path):
    for name, each in zip("ab", PAIRS["type"], strict=True):
        write_standard(replace(each, edition=f"2030{name}"), tmp_path / name / "standard")
    return str(tmp_path / "a"), str(tmp_path / "b")


def test_the_command_writes_a_patch_that_it_takes_back(folders, tmp_path, capsys):
    patch = str(tmp_path / "p.yaml")
    assert main(["diff", *folders, "--format", "patch", "-o", patch]) == 0
    assert capsys.readouterr().err == ""
    assert main(["diff", folders[1], folders[0], "--patch", patch]) == 0
    assert capsys.readouterr().out.endswith("No change of meaning.\n")


def test_a_draft_is_not_narrowed_to_an_iod(folders, capsys):
    assert main(["diff", *folders, "--format", "patch", "--iod", "thing"]) == 2
    assert "neither --iod nor --files" in capsys.readouterr().err
