"""The ledger through `make regenerate`, `make coverage` and the review report."""

import pytest

from iodc_codegen import coverage
from iodc_codegen.english.sentences import fingerprint
from tests.codegen.docbook.prose import edition, worded

HUM, GLOW = "Widgets shall hum", "Widgets shall glow"
ONE, TWO = worded("{Rows} shall be 1"), worded("{Rows} shall be 2")


@pytest.fixture
def text(tmp_path):
    return lambda *sentences: edition(
        tmp_path / fingerprint("".join(sentences), {}),
        constraints="".join(f"<para>{each}.</para>" for each in sentences),
    )


def enter(project, sentence, entry):
    body = f'version: 1\nledger:\n  A.7.4:\n    "{fingerprint(sentence, {})}": {entry}\n'
    project.write("schema/ledger/mine.yaml", body)


def section(project, heading):
    lines = project.out.partition(f"{heading}: 1\n")[2].splitlines()
    return [line.strip() for line in lines]


def test_a_sentence_without_an_entry_is_listed_until_it_has_one(project, text):
    assert project.run("--docbook", text(HUM)) == 0
    assert section(project, "Sentences without an entry in the ledger")[:3] == [
        f"{fingerprint(HUM, {})}  A.7.4",
        f"text: {HUM}",
        "now:  open",
    ]
    enter(project, HUM, "{not_for_a_file: outside}")
    assert project.run("--strict") == 0
    assert "ledger" not in project.out


def test_a_changed_constraint_compiles_by_itself_and_stands_beside_the_former(project, text):
    project.run("--docbook", text(ONE))
    assert project.run("--docbook", text(TWO), "--former", text(ONE), "--strict") == 0
    assert section(project, "Changed in the ledger")[1:6] == [
        f"text: {TWO}",
        "now:  when: has_value(Rows); require: Rows == 2",
        f"former sentence: {fingerprint(ONE, {})}",
        f"former text: {ONE}",
        "was:  when: has_value(Rows); require: Rows == 1",
    ]
    code = project.files()["generated/iodc_validators/iods/widget_image.py"][0]
    assert b"Rows must be 2 in this IOD" in code


def test_a_new_constraint_is_listed_and_survives_a_run_without_the_text(project, text):
    project.run("--docbook", text(HUM))
    project.run("--docbook", text(HUM, ONE))
    assert section(project, "New in the ledger")[1] == f"text: {ONE}"
    assert project.run("--check") == 0
    assert not any(b"shall" in content for content, _ in project.files().values())


def test_an_entry_lapses_with_its_wording(project, text):
    enter(project, HUM, "{checked: wrong-vm}")
    project.run("--docbook", text(HUM))
    project.run("--docbook", text(GLOW))
    assert "see whether wrong-vm still holds" in project.out
    listed = section(project, "Sentences without an entry in the ledger")
    assert listed[3:5] == [f"former sentence: {fingerprint(HUM, {})}", "was:  checked by wrong-vm"]


def test_strict_mode_refuses_an_entry_that_names_no_requirement(project, text):
    enter(project, HUM, "{checked: widget/Rows/hums}")
    assert project.run("--docbook", text(HUM), "--strict") == 1
    assert "mine.yaml:4: ledger: no requirement is widget/Rows/hums" in project.out


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{not_for_a_file: boring}", "reason"),
        ("{checked: wrong-vm, open: later}", "just one of"),
        ("{}", "just one of"),
        ("{chekced: wrong-vm}", "checked"),
    ],
)
def test_a_wrong_entry_is_refused_with_its_line(project, text, entry, cause):
    enter(project, HUM, entry)
    assert project.run("--docbook", text(HUM)) == 2
    assert "mine.yaml:4" in project.err
    assert cause in project.err


def test_coverage_counts_the_ledger(project, text, capsys):
    enter(project, HUM, "{not_for_a_file: receiver}")
    project.run("--docbook", text(HUM, GLOW, ONE))
    assert coverage.main([str(project.root / "schema")]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"Checked 0 1 1", "Open 0 1 1", "binds receivers 0 1 1"} <= set(lines)
    assert lines[-1].endswith("50.0% 50.0%")
