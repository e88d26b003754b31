"""What the diff says of templates, context groups and codes."""

import json
import subprocess
from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.diff import Diff, compare
from iodc_codegen.diff.patch import draft, left_over
from iodc_codegen.diff.render import as_json, as_markdown, as_text
from iodc_codegen.diff.sentences import with_sentences
from iodc_codegen.diff.sources import load_side
from iodc_codegen.patches import apply_patch, revert_patch
from iodc_codegen.patches.load import parse_patch
from iodc_codegen.schema.dcmr.model import Dcmr, TemplateRule, Term
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.model import CodeUse
from iodc_codegen.schema.yaml_reader import parse_yaml
from tests.codegen.schema.small_dcmr import TERMS, USE, group, in_row, new_row, schema, template

OLD = schema()
CONDITION = 'required_if: absent(row("2", "4"))'
MIRROR = {"stricter": "looser", "looser": "stricter", "both": "both", "neutral": "neutral"}
EDITS = {
    "requirement": ("U" + in_row("values"), "M" + in_row("values"), "stricter TID 1 2 requirement"),
    "vm": ("vm: 1-n", "vm: 1-2", "stricter TID 1 4 vm"),
    "shifted vm": ("type: TEXT", "type: TEXT" + in_row("vm: 2-n"), "both TID 1 3 vm"),
    "concept": ("(3, DCM", "(4, DCM", "both TID 1 3 concept"),
    "meaning in a row": ('"Remark"', '"Comment"', "neutral TID 1 3 concept"),
    "value type": ("type: TEXT", "type: DATE", "both TID 1 3 type"),
    "by reference": (
        "type: TEXT",
        "type: TEXT" + in_row("by_reference: true"),
        "both TID 1 3 relationship",
    ),
    "condition": (CONDITION, 'required_if: absent(row("2"))', "stricter TID 1 3 required_if"),
    "IFF": (
        CONDITION,
        CONDITION + in_row('forbidden_if: present(row("2"))'),
        "stricter TID 1 3 forbidden_if",
    ),
    "baseline group": ("values: DCID 10", "values: BCID 10", "looser TID 1 2 values"),
    "extensible group": ("values: DCID 10", "values: DCID 11", "looser TID 1 2 values"),
    "one member": ("values: DCID 10", 'values: EV (k, 99X, "Black")', "stricter TID 1 2 values"),
    "suggestion": ("values: BCID 13", "values: BCID 11", "neutral TID 3 1 values"),
    "units": ('EV (mm, UCUM, "mm")', 'EV (cm, UCUM, "cm")', "both TID 2 1 units"),
    "argument": ("Kind: DCID 11", "Kind: DCID 10", "stricter TID 1 4 argument Kind"),
    "baseline include": (
        "include: 2",
        "include: 2" + in_row("baseline: true"),
        "looser TID 1 4 include",
    ),
    "check": (
        "concept: $Kind",
        "concept: $Kind\n            checks: this.NumericValue > 0",
        "stricter TID 2 1 checks",
    ),
    "closed template": (
        "name: Size",
        "name: Size\n        extensible: false",
        "stricter TID 2 extensible",
    ),
    "free order": ("ordered: true", "ordered: false", "looser TID 1 ordered"),
    "code of a closed group": ('- (g, 99X, "Green")', "", "stricter CID 10 code_removed"),
    "code of an open group": (
        '"Calm")\'',
        '"Calm")\', \'(d, 99X, "Dull")\'',
        "neutral CID 13 code_added",
    ),
    "code of an included group": (
        '"Black")\'',
        '"Black")\', \'(d, 99X, "Dull")\'',
        "looser CID 12 code_added",
    ),
    "include of a closed group": (
        "includes: [12]",
        "includes: [12, 13]",
        "looser CID 10 includes_added",
    ),
    "meaning in a group": ('"Red"', '"Crimson"', "neutral CID 10 meaning"),
    "version": ("20300101", "20310101", "neutral CID 10 group_version"),
    "closed group": ("name: Mood", "name: Mood, extensible: false", "stricter CID 13 extensible"),
    "unlisted part": ("name: Grey", "name: Grey, listed: false", "looser CID 12 listed"),
}
ROWS = {
    "optional": ("{row: 2b, relationship: CONTAINS, type: DATE, requirement: U}", "looser"),
    "mandatory": ("{row: 2b, relationship: CONTAINS, type: DATE, requirement: M}", "both"),
    "modifier": ("{row: 2b, relationship: HAS CONCEPT MOD, type: CODE, requirement: U}", "neutral"),
    "mandatory modifier": (
        "{row: 2b, relationship: HAS CONCEPT MOD, type: CODE, requirement: M}",
        "stricter",
    ),
    "include that may be empty": ("{row: 2b, include: 3, requirement: M}", "looser"),
    "undecidable": ("{row: 2b, type: DATE, requirement: MC, required_if: unknown}", "looser"),
    "with rows": (
        "{row: 2b, type: DATE, requirement: U, rows: [{row: 2c, type: TEXT, requirement: M}]}",
        "looser",
    ),
}


def told(old, new, iods=None):
    return [
        " ".join(filter(None, (str(c.effect), c.table, c.subject, *(d.aspect for d in c.details))))
        for c in compare(old, new, iods)
    ]


def with_rows(change):
    report = OLD.dcmr.templates["1"]
    root = replace(report.rows[0], rows=change(*report.rows[0].rows))
    return schema(templates={**OLD.dcmr.templates, "1": replace(report, rows=(root,))})


def drafted(old, new):
    """The draft makes the new of the old, and the old of the new when it is reverted."""
    text = draft(old, new)
    assert left_over(old, new, text) == []
    patch = parse_patch("draft", parse_yaml(text))
    assert compare(revert_patch(apply_patch(old, patch), patch), old) == ()
    return [str(change.target) for change in patch.changes]


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_is_one_change_with_its_effect_and_one_change_of_a_patch(name):
    *edit, expected = EDITS[name]
    new = schema(*edit)
    assert told(OLD, new) == [expected]
    [back] = compare(new, OLD)
    assert str(back.effect) == MIRROR[expected.split()[0]]
    assert len(drafted(OLD, new)) == len(drafted(new, OLD)) == 1


@pytest.mark.parametrize("name", ROWS)
def test_a_new_row_of_a_closed_template(name):
    row, effect = ROWS[name]
    new = schema(*new_row(row))
    [added], [removed] = compare(OLD, new), compare(new, OLD)
    assert (added.action, added.subject, str(added.effect)) == ("added", "2b", effect)
    assert (removed.action, str(removed.effect)) == ("removed", MIRROR[effect])
    assert drafted(OLD, new) == drafted(new, OLD) == ["TID 1 row 2b"]


def test_an_optional_row_was_allowed_in_an_extensible_template():
    opened = "extensible: false\n        ordered", "ordered"
    [change] = compare(schema(*opened), schema(*opened, *new_row(ROWS["optional"][0])))
    assert str(change.effect) == "neutral"


def test_an_equivalent_condition_is_no_change():
    new = schema(CONDITION, 'required_if: not (present(row("4")) or present(row("2")))')
    assert compare(OLD, new) == ()


def test_a_changed_condition_comes_with_a_case():
    [change] = compare(OLD, schema(*EDITS["condition"][:2]))
    [case] = change.cases
    assert (case.old, case.new) == ("not required", "required")
    assert set(case.given) == {"row 2 is absent", "row 4 has 1 item"}


def test_a_renumbered_row_is_the_same_row_to_the_conditions():
    new = schema("row: 2\n", "row: 1b\n", 'row("2", "4")', 'row("1b", "4")')
    assert told(OLD, new) == ["neutral TID 1 1b row"]
    assert drafted(OLD, new) == ["TID 1 row 2", "TID 1 row 1b", "TID 1 row 3"]


def test_order_counts_only_where_it_is_significant():
    new = with_rows(lambda two, three, four: (three, two, four))
    assert told(OLD, new) == ["both TID 1 order"]
    assert drafted(OLD, new) == ["TID 1"]
    free = [
        {**e.dcmr.templates, "1": replace(e.dcmr.templates["1"], ordered=False)} for e in (OLD, new)
    ]
    assert compare(*(schema(templates=each) for each in free)) == ()


def test_a_row_that_is_nested_elsewhere():
    new = with_rows(lambda two, three, four: (replace(two, rows=(three,)), four))
    assert told(OLD, new) == ["both TID 1 3 within"]
    assert drafted(OLD, new) == ["TID 1"]


def test_a_code_that_moves_into_an_included_group_changes_no_verdict():
    new = schema('- (g, 99X, "Green")', "", '"Black")\'', '"Black")\', \'(g, 99X, "Green")\'')
    assert told(OLD, new) == ["neutral CID 10 code_removed", "neutral CID 12 code_added"]


def test_what_comes_goes_or_is_retired_is_named():
    new = schema(
        templates={**OLD.dcmr.templates, "20": template("20", "{name: New, rows: []}")},
        groups=OLD.dcmr.groups
        | {"13": group("13", "{name: Mood (Retired), listed: false}"), "9": group("9", "name: N")},
        terms={"1": Term("Report", retired=True), "2": Term("Color"), "7": Term("Seven")},
    )
    assert [f"{c.subject} {c.action}" for c in compare(OLD, new)] == [
        *("TID 20 added", "CID 9 added", "CID 13 retired"),
        *("(1, DCM) retired", "(2, DCM) changed", "(7, DCM) added", "(9, DCM) removed"),
    ]
    assert len(drafted(OLD, new)) == len(drafted(new, OLD)) == 8


@pytest.mark.parametrize(
    ("edit", "iods"),
    [
        ("units", ("report",)),
        ("code of an included group", ("report",)),
        ("closed group", ("image",)),
    ],
)
def test_a_change_reaches_the_iods_that_can_have_its_template(edit, iods):
    new = schema(*EDITS[edit][:2])
    assert [change.iods for change in compare(OLD, new)] == [iods]
    assert (len(told(OLD, new, iods)), told(OLD, new, ["plain"])) == (1, [])


def test_a_group_reaches_the_iods_whose_code_sequences_name_it():
    uses = (CodeUse("Codes", "baseline", ("10",), "PS3.3 C.2", "other"),)
    edited = schema(*EDITS["code of an included group"][:2])
    [change] = compare(*(replace(each, code_uses=uses) for each in (OLD, edited)))
    assert change.iods == ("plain", "report")


def test_a_dcm_code_may_be_in_any_iod():
    new = schema(terms={**TERMS, "7": Term("Seven")})
    assert told(OLD, new, ["plain"]) == ["neutral (7, DCM) meaning"]


def test_written_rules_and_uses():
    rule = TemplateRule("2", "1", "whole", "It must be whole", "is_integer(this.NumericValue)")
    ruled = schema(rules=(rule,))
    assert told(OLD, ruled) == ["stricter TID 2 whole require"]
    assert told(ruled, schema(rules=(replace(rule, message="Other words"),))) == []
    warned = schema(rules=(replace(rule, severity="warning"),))
    assert told(ruled, warned) == ["looser TID 2 whole severity"]
    assert told(OLD, schema(uses=())) == ["looser TID 3 template binds"]
    assert told(OLD, schema(uses=(replace(USE, binds=False),))) == ["looser TID 3 binds"]
    [change] = compare(OLD, schema(uses=(replace(USE, templates=("2",)),)))
    assert (str(change.effect), change.within, change.iods) == ("both", ("Parts",), ("image",))
    assert left_over(OLD, ruled, draft(OLD, ruled)) == [
        "the patch leaves out: template rule whole added in TID 2"
    ]


def test_a_schema_without_the_part_differs_in_one_change():
    earlier = replace(OLD, dcmr=Dcmr())
    assert told(earlier, OLD, ["plain"]) == ["stricter PS3.16 templates context_groups"]
    assert told(OLD, earlier) == ["looser PS3.16 templates context_groups"]
    assert left_over(earlier, OLD, draft(earlier, OLD)) == [
        "the patch leaves out: part PS3.16 added"
    ]


def test_each_format_has_the_row_its_sentences_and_its_link():
    old = schema(CONDITION, CONDITION + in_row("sentence: aaa"))
    new = schema(CONDITION, "required_if: True" + in_row("sentence: bbb", "paragraph: para_1"))
    texts = {"aaa": "IF the others are left out", "bbb": "IF *ever*"}
    diff = Diff("a", "b", with_sentences(compare(old, new), old, new, texts))
    link = "https://dicom.nema.org/medical/dicom/2030a/output/html/part16.html#para_1"
    lines = as_text(diff).splitlines()
    assert lines[2] == "stricter: template row 3 changed in TID 1 (Report)"
    assert {"    old text: IF the others are left out", "    reaches report", f"    {link}"} < {
        *lines
    }
    assert "`IF *ever*`" in as_markdown(diff)
    [change] = json.loads(as_json(diff))["changes"]
    assert (change["kind"], change["table"], change["link"]) == ("template row", "TID 1", link)
    assert with_sentences(compare(old, new), old, new, {})[0].sentences == ()


def test_equal_files_are_not_parsed_and_a_revision_outlasts_its_folder(tmp_path, monkeypatch):
    standard = tmp_path / "schema" / "standard"
    write_standard(OLD, standard)
    (standard / "context_groups" / "cid_99.yaml").write_text("version: 1\nnom: X\n")
    monkeypatch.chdir(tmp_path)
    for command in ("init -q", "add .", "-c user.name=T -c user.email=t@example.org commit -qm T"):
        subprocess.run(["git", *command.split()], check=True)
    committed = load_side("HEAD").schema
    assert compare(committed, load_side("schema").schema) == ()
    assert committed.dcmr.templates["2"] == OLD.dcmr.templates["2"]
    assert committed.dcmr.terms == TERMS
    with pytest.raises(IodcError, match=r"^HEAD:schema.standard.context_groups.cid_99.yaml:2: "):
        committed.dcmr.groups["99"]
