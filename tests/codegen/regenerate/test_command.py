import os
import re

import pytest

from iodc_codegen.regenerate.command import main
from tests.codegen.docbook.books import attributes, line, module, named, row, write_edition

IF_STATION = f"Required if {named('StationName')} is present."
IF_MODALITY = f"Required if {named('Modality')} is present."
RIDDLE = f"Required if {named('Modality')} whence purple {named('StationName')} thereof."
NO_FACT = "Required if the gadget was purple."


@pytest.fixture
def text(tmp_path):
    def write(*rows, more="", edition="2031a"):
        sections = module(row("SOPClassUID", "1"), row("StationName"), row("Modality"), *rows)
        return "--docbook", write_edition(tmp_path / "text", sections, more, edition=edition)

    return write


def reading(fingerprint):
    return f'version: 1\nreadings:\n  - sentence: "{fingerprint}"\n    required_if: present(Rows)\n'


def test_a_second_run_touches_nothing(project, text):
    assert project.run(*text(row("Rows", "1C", IF_STATION))) == 0
    before = project.files()
    assert "schema/standard/modules/widget.yaml" in before
    assert "generated/iodc_validators/iods/widget_image.py" in before
    assert project.run(*text(row("Rows", "1C", IF_STATION))) == 0
    assert project.run() == 0
    assert project.files() == before


def test_one_changed_row_rewrites_its_table_alone(project, text):
    project.run(*text(row("Rows", "1")))
    before = project.files()
    project.run(*text(row("Rows", "2")))
    changed = [name for name, state in project.files().items() if before[name] != state]
    names = sorted(name.rpartition("/")[2] for name in changed)
    assert names == ["digest.py", "widget.py", "widget.yaml"]


def test_stale_derived_files_go_and_what_people_wrote_stays(project, text):
    project.run(*text(more=attributes("C.2", "Old Macro", row("Rows"))))
    assert "schema/standard/macros/old.yaml" in project.files()
    mine = [
        project.write("schema/standard/NOTES.md", "Mine"),
        project.write("generated/iodc_validators/iods/mine.py", "# Mine"),
        project.write("schema/readings/mine.yaml", reading("abcdefabcdef")),
    ]
    assert project.run(*text()) == 0
    assert not [name for name in project.files() if "/old." in name]
    assert all(path.exists() for path in mine)
    assert project.out.count("Left alone") == 2


def test_check_fails_on_drift_and_writes_nothing(project, text):
    project.run(*text())
    assert project.run("--check") == 0
    project.write("generated/iodc_validators/iods/widget_image.py", "pass\n")
    before = project.files()
    assert project.run("--check") == 1
    assert "widget_image.py" in project.out
    assert project.files() == before


def test_a_failure_after_the_import_leaves_the_former_output(project, text):
    project.run(*text())
    project.write("schema/rules/broken.yaml", "version: 1\nrules: [")
    before = project.files()
    assert project.run(*text(row("Rows", "1"))) == 2
    assert "broken.yaml:" in project.err
    assert project.files() == before


@pytest.mark.parametrize("failure", [OSError(28, "No space left"), KeyboardInterrupt()])
@pytest.mark.parametrize("step", [0, 1, 4, 7])
def test_a_failure_while_writing_is_undone(project, text, monkeypatch, failure, step):
    project.run(*text(more=attributes("C.2", "Old Macro", row("Rows"))))
    before = project.files()
    real, calls = os.replace, iter(range(1000))

    def replace(source, target):
        if next(calls) == step:
            raise failure
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    assert project.run(*text(row("Rows", "1"), edition="2031b")) in (2, 130)
    assert project.files() == before


def test_an_import_mends_a_damaged_standard(project, text):
    project.run(*text())
    project.write("schema/standard/modules/widget.yaml", "<<<<<<< ours\n")
    assert project.run() == 2
    assert project.run(*text()) == 0
    assert project.run("--check") == 0


def test_the_report_shows_new_and_reworded_sentences_with_their_formulas(project, text):
    kept = row("BitsStored", "1C", f"Required if {named('Rows')} is present.")
    project.run(*text(kept, row("Rows", "1C", IF_STATION)))
    absent = f"Required if {named('Modality')} is not present."
    project.run(*text(kept, row("Rows", "1C", IF_MODALITY), row("Columns", "2C", absent)))
    new, reworded = project.out.split("New sentences: 1\n")[1].split("Reworded sentences: 1\n")
    assert absent[:-1] in new
    assert "now:  required_if: absent(Modality)" in new
    assert "widget > Rows (part03.xml:" in reworded
    assert "was:  required_if: present(StationName)" in reworded
    assert "now:  required_if: present(Modality)" in reworded
    assert "BitsStored" not in project.out


@pytest.mark.parametrize("riddle", [RIDDLE, NO_FACT])
def test_strict_mode_fails_on_an_unread_sentence_and_a_stale_reading(project, text, riddle):
    assert project.run("--strict", *text(row("Rows", "1C", riddle))) == 1
    assert project.files() == {}
    assert riddle[:-1] in project.out
    fingerprint = re.search(r"Unread sentences: 1\n  (\w+)", project.out)[1]
    project.write("schema/readings/mine.yaml", reading(fingerprint))
    assert project.run("--strict", *text(row("Rows", "1C", riddle))) == 0
    assert project.run("--strict", *text(row("Rows", "1C", IF_STATION))) == 1
    assert f"reading {fingerprint}" in project.out


def test_strict_mode_fails_on_an_unreadable_row_until_it_is_accepted(project, text):
    source = text(line("Gadget Size", "none", "1", ""))
    assert project.run("--strict", *source) == 1
    key = re.search(r"part03\.xml:\d+: (.*Gadget Size.*)", project.out)[1]
    project.write("schema/accepted.yaml", f'version: 1\nunreadable:\n  - "{key}"\n')
    assert project.run("--strict", *source) == 0


def test_the_report_is_short_unless_all_is_asked_for(project, text):
    source = text(*(line(f"Gadget {number}", "none", "1", "") for number in range(42)))
    project.run(*source)
    assert (project.out.count("Gadget"), "and 2 more" in project.out) == (40, True)
    project.run("--all", *source)
    assert project.out.count("Gadget") == 42


def test_a_file_name_cannot_steer_the_terminal(project):
    assert project.run("--docbook", "\x1b[2Jgone") == 2
    assert project.err == "regenerate: \\x1b[2Jgone: not a folder\n"


def test_the_checked_in_validators_have_no_drift_and_pass_strict_mode(capsys):
    assert main(["--check", "--strict"]) == 0, capsys.readouterr().out
