from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.assemble import assemble, assemble_standard, open_edition
from iodc_codegen.emit.package import compile_package
from iodc_codegen.schema import model as m
from iodc_codegen.schema.dump import write_standard
from tests import tiny
from tests.codegen.patches.editions import assembled, row_of

UNREAD = m.Condition("unknown", "unknown", sentence="abc", origin="unread")
WHOLE = tiny.schema(
    tiny.module(
        "person",
        tiny.row("PatientID", "2"),
        tiny.row("PatientAge", "1C", condition=UNREAD),
        tiny.row("OtherPatientIDsSequence"),
    )
)
KEYWORDS = ("SOPClassUID", "PatientID", "PatientAge", "OtherPatientIDsSequence")
STANDARD = replace(WHOLE, dictionary={keyword: WHOLE.dictionary[keyword] for keyword in KEYWORDS})
CORRECTION = "kind: correction\ntitle: T\nevidence: E\nchanges:\n"
ADOPTED = "kind: proposal\ntitle: T\nagainst: '2000'\nadopted: true\nchanges:\n"


def write(folder, name, text):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(f"version: 1\n{text}\n")
    return folder / name


def retype(old, new):
    return f"- {{table: person, keyword: PatientID, old: {{type: {old}}}, new: {{type: {new}}}}}"


def rule(folder, **keys):
    base = {"id": "r", "message": "m", "section": "S", "keyword": "PatientID", "tables": "person"}
    lines = "\n  ".join(
        f"{k}: {v}" for k, v in (base | {"require": "present(this)"} | keys).items()
    )
    write(folder, "rules/r.yaml", f"rules:\n- {lines}")
    return assemble_standard(STANDARD, folder)


def test_everything_that_is_shipped_applies_to_the_shipped_edition():
    assert list(map(str, assembled().stale)) == []


def test_a_standard_alone_is_enough(tmp_path):
    write_standard(STANDARD, tmp_path / "standard")
    whole = assemble(tmp_path)
    assert (whole.schema.tables, whole.stale) == (STANDARD.tables, ())


def test_a_reading_without_its_sentence_is_listed(tmp_path):
    readings = "- {sentence: abc, required_if: present(PatientID)}\n- {sentence: x, when: true}"
    write(tmp_path, "readings/r.yaml", f"readings:\n{readings}")
    whole = assemble_standard(STANDARD, tmp_path)
    assert row_of(whole.schema, "person", "PatientAge").condition.origin == "reading"
    assert [(each.kind, each.name, each.place.line) for each in whole.stale] == [
        ("reading", "x", 4)
    ]


def test_a_reading_that_names_what_the_edition_lacks_decides_nothing(tmp_path):
    write(tmp_path, "readings/r.yaml", "readings:\n- {sentence: abc, required_if: present(Rows)}")
    whole = assemble_standard(STANDARD, tmp_path)
    assert row_of(whole.schema, "person", "PatientAge").condition == UNREAD
    assert "Rows" in whole.stale[0].reason


@pytest.mark.parametrize(
    "keys",
    [
        {"tables": "gone"},
        {"iods": "gone"},
        {"keyword": "Gone"},
        {"within": "GoneSequence"},
        {"when": "present(Gone)"},
        {"require": "module_present(gone)"},
        {"message": "has {Gone}"},
    ],
)
def test_a_rule_that_names_what_the_edition_lacks_is_left_out_and_listed(tmp_path, keys):
    whole = rule(tmp_path, **keys)
    assert whole.schema.rules == ()
    assert [("gone" in each.reason.lower(), each.place.line) for each in whole.stale] == [(True, 3)]


def test_a_rule_keeps_the_tables_that_remain(tmp_path):
    whole = rule(tmp_path, tables="[gone, person]")
    assert (whole.schema.rules[0].tables, len(whole.stale)) == (("person",), 1)


@pytest.mark.parametrize("keys", [{"require": "PatientID = 1"}, {"when": "presnt(this)"}])
def test_a_formula_that_is_wrong_in_any_edition_is_refused(tmp_path, keys):
    with pytest.raises(IodcError, match=r"r\.yaml:3: "):
        rule(tmp_path, **keys)


@pytest.mark.parametrize(
    ("old", "new", "type_", "reasons"),
    [(2, 3, "3", []), (1, 2, "2", ["already in the edition"]), (1, 3, "2", ["conflicting"])],
)
def test_a_correction_changes_only_the_text_that_it_corrects(tmp_path, old, new, type_, reasons):
    write(tmp_path, "patches/c.yaml", CORRECTION + retype(old, new))
    whole = assemble_standard(STANDARD, tmp_path)
    assert row_of(whole.schema, "person", "PatientID").type == type_
    assert [each.reason.partition(":")[0] for each in whole.stale] == reasons


@pytest.mark.parametrize("retired", [True, False])
def test_an_adopted_proposal_gives_only_the_replacement_of_a_retired_attribute(tmp_path, retired):
    change = "- {dictionary: PatientAge, old: {}, new: {retired: true, replaced_by: PatientID}}"
    write(tmp_path, "patches/cp.yaml", f"{ADOPTED}{retype(2, 1)}\n{change}")
    age = replace(STANDARD.dictionary["PatientAge"], retired=retired)
    standard = replace(STANDARD, dictionary={**STANDARD.dictionary, "PatientAge": age})
    whole = assemble_standard(standard, tmp_path)
    assert (whole.schema.tables, whole.stale) == (STANDARD.tables, ())
    assert whole.schema.dictionary["PatientAge"] == replace(age, replaced_by="PatientID" * retired)


def test_a_given_patch_that_conflicts_is_refused(tmp_path):
    given = write(tmp_path, "p.yaml", CORRECTION + retype(1, 3))
    with pytest.raises(IodcError, match=r"p\.yaml:6: .*person > PatientID"):
        assemble_standard(STANDARD, tmp_path, patches=[given])


def test_the_official_excerpt_compiles_with_what_fits_it(shared):
    whole = open_edition(shared / "standard" / "official-2016c-excerpt").assemble()
    assert {each.kind for each in whole.stale} >= {"reading", "rule"}
    assert "iods/ct_image.py" in compile_package(whole.schema).files
