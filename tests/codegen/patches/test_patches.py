import re
from dataclasses import replace
from pathlib import Path

import pytest

from iodc_codegen.patches import apply_patch, load_patch, revert_patch, try_patch
from iodc_codegen.schema import model as m
from iodc_codegen.schema.errors import SchemaError
from tests import tiny
from tests.codegen.patches.editions import patch, row_of, shipped

SCHEMA = tiny.schema(
    tiny.module(
        "person",
        tiny.row("PatientID", "2"),
        tiny.row("PatientSex", "2", value_sets=(m.ValueSet("enumerated", ("F", "M")),)),
        tiny.row("PatientAge", "1C", required_if='PatientSex in ("F", "M") and present(PatientID)'),
        tiny.row("OtherPatientIDsSequence", "3", m.Include("code"), items=m.ItemCount(1, None)),
    ),
    tiny.module("twice", tiny.row("Rows", "1"), tiny.row("Rows", "3")),
    tiny.macro("code", tiny.row("CodeValue", "1")),
    tiny.macro("measures", tiny.row("PixelMeasuresSequence", "1")),
    groups=[tiny.group("measures")],
    rules=[m.Rule("few", "too many", "S", "Rows < 9", "Rows", ("twice",))],
)
SEX = "table: person, keyword: PatientSex"
AGE = "table: person, keyword: PatientAge"
OTHERS = "table: person, keyword: OtherPatientIDsSequence"


def one(change, head=""):
    return patch(f"- {{{change}}}", head)


def person(schema):
    return [row.keyword for row in schema.tables["person"].rows]


@pytest.mark.parametrize(
    ("change", "look", "expected"),
    [
        (
            f"{SEX}, old: {{type: 2}}, new: {{type: 1}}",
            lambda s: s.tables["person"].rows[1].type,
            "1",
        ),
        (
            f"{AGE}, old: {{}}, new: {{otherwise: allowed}}",
            lambda s: row_of(s, "person", "PatientAge").condition.allowed_if,
            "True",
        ),
        (
            f"{OTHERS}, old: {{items: 1-n}}, new: {{items: 1}}",
            lambda s: s.tables["person"].rows[3],
            replace(SCHEMA.tables["person"].rows[3], items=m.ItemCount(1, 1)),
        ),
        (
            f"{SEX}, values: enumerated, old: [M], new: [O]",
            lambda s: s.tables["person"].rows[1].value_sets[0].values,
            ("F", "O"),
        ),
        (
            f"{SEX}, old: {{enumerated: [M, F]}}, new: {{defined: [F]}}",
            lambda s: s.tables["person"].rows[1].value_sets,
            (m.ValueSet("defined", ("F",)),),
        ),
        (
            "table: person, keyword: PatientName, after: PatientID, old: absent, new: {type: 2}",
            lambda s: person(s)[:2],
            ["PatientID", "PatientName"],
        ),
        (
            "table: person, keyword: PatientID, after: start, old: {type: 2}, new: absent",
            lambda s: person(s)[0],
            "PatientSex",
        ),
        (
            "table: twice, keyword: Rows, occurrence: 2, old: {type: 3}, new: {type: 2}",
            lambda s: [row.type for row in s.tables["twice"].rows],
            ["1", "2"],
        ),
        (
            "table: person, within: OtherPatientIDsSequence, include: code, old: {}, "
            "new: {required_if: present(PatientID)}",
            lambda s: s.tables["person"].rows[3].rows[0].condition.required_if,
            "present(PatientID)",
        ),
        (
            "iod: tiny, module: person, old: {usage: M}, new: {usage: U}",
            lambda s: s.iods["tiny"].modules[1].usage,
            "U",
        ),
        (
            "iod: tiny, macro: measures, old: {}, new: {side: shared}",
            lambda s: s.iods["tiny"].groups[0].side,
            "shared",
        ),
        (
            "table: extra, old: absent, new: {kind: macro, name: E, table: '1', attributes: []}",
            lambda s: s.tables["extra"].kind,
            "macro",
        ),
        ("table: code, old: {name: Code}, new: {name: C}", lambda s: s.tables["code"].name, "C"),
        (
            "iod: other, old: absent, new: {name: O, table: A-9, modules: "
            "[{module: person, entity: Patient, usage: M}]}",
            lambda s: s.iods["other"].modules[0].module,
            "person",
        ),
        (
            "dictionary: PatientAge, old: {}, new: {retired: true, replaced_by: PatientBirthDate}",
            lambda s: (s.dictionary["PatientAge"].retired, s.dictionary["PatientAge"].replaced_by),
            (True, "PatientBirthDate"),
        ),
        (
            "sop_class: 1.2.3.5, old: absent, new: {name: N, iod: tiny}",
            lambda s: s.sop_classes[1].uid,
            "1.2.3.5",
        ),
        (
            "rule: few, old: {require: this < 9}, new: {require: Rows < 5}",
            lambda s: s.rules[0].require,
            "Rows < 5",
        ),
        ("fact: wet, old: absent, new: {meaning: rain}", lambda s: s.facts["wet"].meaning, "rain"),
    ],
)
def test_a_change_applies_once_and_reverts(change, look, expected):
    patched = apply_patch(SCHEMA, one(change))
    assert look(patched) == expected
    assert try_patch(patched, one(change)).state == "already in the edition"
    reverted = revert_patch(patched, one(change))
    assert look(apply_patch(reverted, one(change))) == expected
    assert try_patch(reverted, patch(f"- {{{_swapped(change)}}}")).state == "already in the edition"


def _swapped(change):
    return re.sub(r"\b(old|new):", lambda key: "new:" if key[1] == "old" else "old:", change)


def test_a_formula_fits_whatever_its_spelling():
    old = "(present( PatientID )) and PatientSex in ('M', 'F')"
    change = f'{AGE}, old: {{type: 1C, required_if: "{old}"}}, new: {{type: 3}}'
    assert row_of(apply_patch(SCHEMA, one(change)), "person", "PatientAge").condition is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (
            f"{SEX}, old: {{type: 3}}, new: {{type: 1}}",
            r"person > PatientSex: neither.*\n +type: 2",
        ),
        (f"{SEX}, old: absent, new: {{type: 1}}", "neither"),
        (f"{SEX}, values: enumerated, old: [X], new: [O]", "list lacks 'X'"),
        (f"{SEX}, values: defined, old: [], new: [O]", "no such list"),
        (f"{SEX}, old: {{type: 2}}, new: {{type: 1C}}", "needs 'required_if'"),
        (f"{SEX}, old: {{type: 2}}, new: {{type: 4}}", "unknown Type '4'"),
        (f"{AGE}, old: {{type: 1C}}, new: {{type: 3}}", "'required_if' needs type 1C"),
        (f"{AGE}, old: {{}}, new: {{otherwise: present(PatintID)}}", "did you mean.*PatientID"),
        (f"{AGE}, old: {{}}, new: {{otherwise: alowed}}", "takes allowed, forbidden or a formula"),
        ("table: persn, keyword: Rows, old: {}, new: {items: 1}", "did you mean 'person'"),
        ("table: person, keyword: PatientSx, old: {type: 2}, new: absent", "mean 'PatientSex'"),
        ("table: person, keyword: CodeValue, old: {type: 1}, new: {type: 2}", "at 'table: code'"),
        (
            "table: person, within: PatientID, keyword: Rows, old: absent, new: {type: 1}",
            "sequence",
        ),
        ("table: twice, keyword: Rows, old: {type: 1}, new: {type: 2}", "choose one with"),
        ("table: code, include: code, old: absent, new: {}", "include itself"),
        (
            "table: code, old: {kind: macro, name: Code, table: T-code, attributes: "
            "[{keyword: CodeValue, type: 1}]}, new: absent",
            "person still uses it",
        ),
        ("dictionary: PatientSex, old: {vr: CS}, new: {vr: US}", "breaks a formula of person"),
        (
            "dictionary: N, old: absent, new: {tag: '00100010', name: N, vr: CS, vm: 1}",
            "has that tag",
        ),
        (
            "dictionary: N, old: absent, new: {tag: '00FE0010', name: N, vr: QQ, vm: 1}",
            "unknown VR",
        ),
        ("rule: few, old: {message: too many}, new: {message: '{Rws}'}", "in 'message'.*Rows"),
    ],
)
def test_a_change_that_does_not_apply_is_refused_with_its_place(change, message):
    with pytest.raises(SchemaError, match=rf"^p\.yaml:5: .*{message}"):
        apply_patch(SCHEMA, one(change))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("tabel: person, old: {}, new: {}", "did you mean 'table'"),
        (f"{SEX}, new: {{type: 1}}", "'old' is missing"),
        (f"{SEX}, old: {{typ: 2}}, new: {{type: 1}}", "did you mean 'type'"),
        (f"{SEX}, old: {{}}, new: {{type: 1}}", "'type' is missing"),
        (f"{SEX}, old: absent, new: absent", "both absent"),
        (f"{SEX}, old: none, new: {{type: 1}}", "absent"),
        (f"{SEX}, old: {{type: '?'}}, new: {{type: 1}}", "left this open"),
        (f"{SEX}, position: 1, old: {{}}, new: {{}}", "needs 'values'"),
        (f"{SEX}, values: enumerated, old: [F], new: [F]", "the same values"),
    ],
)
def test_a_malformed_change_is_refused_whatever_the_edition(change, message):
    with pytest.raises(SchemaError, match=rf"^p\.yaml:5: .*{message}"):
        one(change)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("version: 2\nsteps: []", "newer than 1"),
        ("version: 1\nkind: correction\ntitle: T\nchanges: []", "needs 'evidence'"),
        ("version: 1\nkind: proposal\ntitle: T\nchanges: []", "no changes"),
        ("version: 1\nkind: proposal\ntitle: T\nadopted: true\nchanges: []", "needs 'against'"),
        ("version: 1\nkind: proposal\ntitle: T\nunsettled: [x]\nchanges: []", "is a draft"),
    ],
)
def test_a_malformed_head_is_refused(tmp_path, text, message):
    (tmp_path / "p.yaml").write_text(text)
    with pytest.raises(SchemaError, match=rf"p\.yaml:\d: .*{message}"):
        load_patch(tmp_path / "p.yaml")


def test_a_patch_applies_whole_or_not_at_all():
    good = f"- {{{SEX}, old: {{type: 2}}, new: {{type: 1}}}}\n"
    trial = try_patch(SCHEMA, patch(f"{good}- {{{AGE}, old: {{type: 3}}, new: {{type: 2}}}}"))
    assert [each.state for each in trial.outcomes] == ["applicable", "conflicting"]
    assert trial.schema is SCHEMA


def test_the_second_of_two_patches_to_one_row_conflicts():
    first, second = (one(f"{SEX}, old: {{type: 2}}, new: {{type: {new}}}") for new in (1, 3))
    assert try_patch(apply_patch(SCHEMA, first), second).state == "conflicting"


def test_a_new_attribute_may_be_declared_after_its_row():
    both = patch(
        """
        - {table: person, keyword: Fresh, old: absent, new: {type: 1}}
        - {dictionary: Fresh, old: absent, new: {tag: '00FE0010', name: F, vr: CS, vm: 1}}
    """.rstrip()
    )
    assert revert_patch(apply_patch(SCHEMA, both), both) == SCHEMA


@pytest.mark.parametrize(("edition", "state"), [("2020a", "applicable"), ("2020b", "superseded")])
def test_an_edition_after_an_adopted_proposal_speaks_for_it(edition, state):
    adopted = one(f"{SEX}, old: {{type: 2}}, new: {{type: 1}}", "against: 2020a\nadopted: true\n")
    assert try_patch(replace(SCHEMA, edition=edition), adopted).state == state


def test_a_patch_for_other_editions_is_refused():
    with pytest.raises(SchemaError, match="is for 2020a, not for tiny"):
        apply_patch(SCHEMA, one(f"{SEX}, old: {{type: 2}}, new: {{type: 1}}", "editions: 2020a\n"))


def test_the_patches_in_the_guide_apply():
    guide = (Path(__file__).parents[3] / "docs" / "patches.md").read_text()
    blocks = [block for block in re.findall(r"```yaml\n(.*?)```", guide, re.S) if "?" not in block]
    assert len(blocks) == 3
    for block in blocks:
        outcomes = try_patch(shipped(), patch(block.partition("changes:")[2])).outcomes
        assert {outcome.state for outcome in outcomes} == {"applicable"}
