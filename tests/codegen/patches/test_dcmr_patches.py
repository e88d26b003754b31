"""Patches of templates, context groups and codes."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from iodc.cli import main
from iodc_codegen.patches import apply_patch, revert_patch, try_patch
from iodc_codegen.schema.dcmr.model import Dcmr, TemplateRule, walk
from iodc_codegen.schema.errors import SchemaError
from tests.codegen.patches.editions import patch
from tests.codegen.schema.small_dcmr import schema
from tests.templates.test_reports import FINDINGS, found, report
from tests.templates.trees import box, coded

SCHEMA = schema()
DATE = "{type: DATE, requirement: U}"
RED, BLUE = """'(r, 99X, "Red")'""", """'(b, 99X, "Blue")'"""
SOUND = {
    "row changed": "template: 1, row: 4, old: {vm: 1-n}, new: {vm: 2}",
    "condition lifted": """template: 1, row: 3, new: {requirement: U},
        old: {requirement: MC, required_if: 'absent(row("4")) and absent(row("2"))'}""",
    "item becomes include": """template: 3, row: 1, old: {type: CODE, values: BCID 13},
        new: {include: 2, arguments: {Kind: DCID 10}}""",
    "row added": f"template: 1, row: 2b, within: 1, after: 2, old: absent, new: {DATE}",
    "template changed": "template: 2, old: {extensible: true}, new: {extensible: false}",
    "template added": """template: 5, old: absent,
        new: {name: N, rows: [{row: 1, include: 2, requirement: M}]}""",
    "group added": f"context_group: 5, old: absent, new: {{name: N, includes: 10, codes: {RED}}}",
    "group closed": "context_group: 11, old: {extensible: true}, new: {extensible: false}",
    "code added": f"context_group: 10, values: codes, old: [], new: [{BLUE}]",
    "code renamed": f"""context_group: 10, values: codes, old: [{RED}],
        new: ['(r, 99X, "Ruby")']""",
    "include replaced": "context_group: 10, values: includes, old: [12], new: [13]",
    "term added": "code: 7, old: absent, new: {meaning: Seven}",
    "term retired": "code: 2, old: {retired: false}, new: {retired: true}",
    "term removed": "code: 9, old: {meaning: Hue, retired: true}, new: absent",
}
CONFLICTS = {
    "template: 1, row: 4, old: {vm: 3}, new: {vm: 2}": "neither 'old' nor 'new' fits.*vm: 1-n",
    "template: 7, row: 1, old: {vm: 1}, new: {vm: 2}": "the edition has no TID 7",
    "template: 1, row: 9, old: {vm: 1}, new: {vm: 2}": "not there; the rows are 1, 2, 3, 4",
    f"template: 1, row: 2, within: 1, old: absent, new: {DATE}": "neither 'old' nor 'new'",
    f"template: 1, row: 5, within: 8, old: absent, new: {DATE}": "no row 8 to nest it in",
    f"template: 1, row: 5, after: 2, old: absent, new: {DATE}": "row 2 is not beside it",
    "template: 1, row: 4, old: {include: 2, requirement: U}, new: absent": "write 'within: 1'",
    "template: 1, row: 2, within: 1, old: {type: CODE, requirement: U}, new: absent": (
        "TID 1 row 3 still names TID 1 row 2"
    ),
    "template: 1, row: 4, old: {include: 2}, new: {include: 8}": "there is no TID 8",
    "template: 1, row: 2, old: {values: DCID 10}, new: {values: DCID 8}": "there is no CID 8",
    "template: 1, row: 2, old: {values: DCID 10}, new: {values: row 8}": "TID 1 has no row 8",
    "template: 1, row: 4, old: {}, new: {units: DCID 10}": "unknown key 'units'",
    "template: 1, row: 4, old: {arguments: {Kind: DCID 11}}, new: {arguments: {Kid: DCID 11}}": (
        r"no parameter \$Kid.*Kind"
    ),
    "template: 1, row: 2, old: {requirement: U}, new: {requirement: MC}": "needs 'required_if'",
    "template: 1, row: 3, old: {requirement: MC}, new: {requirement: M}": "M has no condition",
    "template: 1, row: 3, old: {requirement: MC}, new: {requirement: UC}": "never required",
    """template: 1, row: 3, old: {}, new: {forbidden_if: 'present(row("8"))'}""": (
        "TID 1 has no row 8"
    ),
    "template: 1, row: 3, old: {}, new: {forbidden_if: present(}": "present\\(",
    "template: 2, row: 1, old: {}, new: {checks: this.Numeric > 0}": "unknown keyword Numeric",
    "template: 2, row: 2, old: absent, new: {include: 2, requirement: U}": "include itself",
    "template: 2, row: 1, old: {}, new: {rows: [{row: 1, type: DATE, requirement: U}]}": (
        "two rows 1"
    ),
    "context_group: 12, old: {name: Grey}, new: absent": "CID 10 still names CID 12",
    "context_group: 13, old: {name: Mood}, new: absent": "TID 3 row 1 still names CID 13",
    "context_group: 10, values: includes, old: [], new: [8]": "there is no CID 8",
    "context_group: 10, values: includes, old: [11], new: [13]": "does not include CID 11",
    f"context_group: 11, values: codes, old: [{RED}], new: [{BLUE}]": r"lacks \(r, 99X",
    f"context_group: 8, values: codes, old: [], new: [{BLUE}]": "CID 8: it is not there",
    """context_group: 10, values: codes, old: ['(r, 99X, "Rot")'], new: ['(r, 99X, "Ruby")']""": (
        '"Red"'
    ),
    "code: 2, old: absent, new: {meaning: Two}": "meaning: Colour",
}
MALFORMED = {
    "template: TID 1, old: {root: true}, new: {}": "a number such as 1500",
    "row: 1, old: {vm: 1}, new: {vm: 2}": "'template' is missing",
    "template: 1, row: 2, old: {vm: x}, new: {vm: 2}": "a count such as",
    "template: 1, row: 2, old: {value: DCID 1}, new: {}": "unknown key 'value'.*values",
    "template: 1, row: 2, old: {}, new: {values: CID 1}": "expected EV, DT",
    "template: 1, row: 5, old: absent, new: {requirement: U}": "'type' is missing",
    "template: 5, old: absent, new: {name: N}": "'rows' is missing",
    "context_group: 10, values: codes, old: [], new: [blue]": "expected a code such as",
    "context_group: 10, values: defined, old: [], new: [a]": "codes, includes",
}


def one(change):
    return patch(f"- {{{' '.join(change.split())}}}")


@pytest.mark.parametrize("name", SOUND)
def test_a_change_applies_once_and_can_be_reverted(name):
    change = one(SOUND[name])
    patched = apply_patch(SCHEMA, change)
    assert patched.dcmr != SCHEMA.dcmr
    assert try_patch(patched, change).state == "already in the edition"
    assert try_patch(revert_patch(patched, change), change).state == "applicable"
    if name != "condition lifted":  # Its old side has the formula in other words.
        assert revert_patch(patched, change).dcmr == SCHEMA.dcmr


def test_a_row_is_added_in_its_place_and_the_rest_stays():
    patched = apply_patch(SCHEMA, one(SOUND["row added"])).dcmr.templates["1"]
    two, added, *others = patched.rows[0].rows
    assert (added.number, added.value_type) == ("2b", "DATE")
    assert (two, *others) == SCHEMA.dcmr.templates["1"].rows[0].rows


def test_the_old_side_need_not_have_the_editions_code_meaning():
    change = """template: 2, row: 1, old: {units: 'EV (mm, UCUM, "millimeter")'}, new: {}"""
    assert apply_patch(SCHEMA, one(change)).dcmr.templates["2"].rows[0].units == ()


@pytest.mark.parametrize("change", CONFLICTS)
def test_a_conflict_has_its_line_and_cause(change):
    assert try_patch(SCHEMA, one(change)).state == "conflicting"
    with pytest.raises(SchemaError, match=rf"(?s)^p.yaml:5: .*{CONFLICTS[change]}"):
        apply_patch(SCHEMA, one(change))


@pytest.mark.parametrize("change", MALFORMED)
def test_a_malformed_change_is_refused_whatever_the_edition(change):
    with pytest.raises(SchemaError, match=rf"^p.yaml:5: .*{MALFORMED[change]}"):
        one(change)


def test_a_wrong_name_is_found_on_its_own_line():
    changes = """
        - template: 5
          old: absent
          new:
            name: N
            rows:
              - row: 1
                requirement: U
                include: 6
    """
    with pytest.raises(SchemaError, match=r"^p.yaml:12: .*there is no TID 6"):
        apply_patch(SCHEMA, patch(changes))


def test_a_template_goes_only_with_what_includes_it():
    gone = """
        - template: 2
          old:
            name: Size
            rows:
              - {row: 1, type: NUM, concept: $Kind, requirement: M, units: 'EV (mm, UCUM, "mm")'}
          new: absent
    """
    with pytest.raises(SchemaError, match="TID 1 row 4 still names TID 2"):
        apply_patch(SCHEMA, patch(gone))
    other = """
        - {template: 1, row: 4, old: {include: 2, arguments: {Kind: DCID 11}}, new: {type: NUM}}
    """
    patched = apply_patch(SCHEMA, patch(gone + other)).dcmr.templates
    assert list(patched) == ["1", "3"]
    assert not any(row.include for _, row in walk(patched["1"].rows))


def test_a_row_that_another_rows_rule_names_cannot_go():
    removal = """template: 1, row: 3, within: 1, new: absent,
        old: {type: TEXT, requirement: MC, required_if: 'absent(row("2", "4"))'}"""
    rule = TemplateRule("1", "3", "alone", "It is alone", 'count(row("3")) == 1')
    assert try_patch(schema(rules=(rule,)), one(removal)).state == "applicable"
    assert try_patch(schema(rules=(replace(rule, row="2"),)), one(removal)).state == "conflicting"


def test_a_schema_without_the_part_has_no_place_for_a_row():
    trial = try_patch(replace(SCHEMA, dcmr=Dcmr()), one(SOUND["row changed"]))
    assert [each.problem for each in trial.outcomes] == ["the edition has no TID 1"]


@pytest.mark.long
def test_a_compiled_package_judges_by_the_patch(tmp_path):
    guide = (Path(__file__).parents[3] / "docs" / "patches.md").read_text()
    [text] = [e for e in re.findall(r"```yaml\n(.*?)```", guide, re.S) if "context_group" in e]
    (tmp_path / "site.yaml").write_text(text)
    assert main(["compile", str(tmp_path / "site.yaml"), "-o", str(tmp_path / "out")]) == 0
    language = coded("121049^DCM", "en^RFC5646", relationship="HAS CONCEPT MOD")
    document = report(language, box(FINDINGS))
    assert found(document) == []
    assert found(document, validators=tmp_path / "out") == [("error", "tid/1204/2/required")]
    assert "99SITE" in (tmp_path / "out" / "context_groups" / "cid_244.py").read_text()
