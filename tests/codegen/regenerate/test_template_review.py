"""What a reviewer is shown of the conditions of templates. The template is invented."""

import pytest

from iodc_codegen.english.sentences import fingerprint
from tests.codegen.docbook.books import book, module, row, write_edition
from tests.codegen.docbook.test_dcmr import COLOURS, item, template

OLD, NEW, RIDDLE = "IF Row 1 is present", "IFF Row 1 is absent", "IF the moon is full"
LINK = "https://dicom.nema.org/medical/dicom/2031a/output/html/part16.html#sect_TID_7"


def sentence(text):
    return fingerprint(f"MC {text}", {})


@pytest.fixture
def text(tmp_path):
    def write(*conditions):
        folder = tmp_path / sentence(" ".join(conditions))
        write_edition(folder, module(row("SOPClassUID", "1")))
        rows = (item(n, required="MC", condition=each) for n, each in enumerate(conditions, 2))
        content = template(7, item(1), *rows) + COLOURS
        (folder / "part16.xml").write_text(book(16, content), "utf-8")
        return folder

    return write


def entry(project, heading, lines):
    return [each.strip() for each in project.out.partition(f"{heading}\n")[2].splitlines()[:lines]]


def test_a_reworded_condition_stands_beside_the_former(project, text):
    project.run("--docbook", text(OLD))
    assert project.run("--docbook", text(NEW), "--former", text(OLD)) == 0
    assert entry(project, "Reworded sentences: 1", 7) == [
        f"{sentence(NEW)}  TID 7 row 2",
        f"text: {NEW}",
        'now:  required_if: absent(row("1")); forbidden_if: present(row("1"))',
        f"former sentence: {sentence(OLD)}",
        f"former text: {OLD}",
        'was:  required_if: present(row("1"))',
        LINK,
    ]


def test_a_new_condition_is_listed_once_with_all_its_rows(project, text):
    project.run("--docbook", text(OLD))
    assert project.run("--docbook", text(OLD, NEW, NEW), "--strict") == 0
    assert entry(project, "New sentences: 1", 1) == [f"{sentence(NEW)}  TID 7 rows 3, 4"]


def test_strict_mode_fails_until_a_condition_is_read_and_once_its_reading_is_stale(project, text):
    assert project.run("--docbook", text(RIDDLE), "--strict") == 1
    assert entry(project, "Unread sentences: 1", 2)[1] == f"text: {RIDDLE}"

    reading = f'{{template: 7, sentence: "{sentence(RIDDLE)}", required_if: unknown}}'
    project.write("schema/readings/templates/mine.yaml", f"version: 1\nreadings: [{reading}]\n")
    assert project.run("--docbook", text(RIDDLE), "--strict") == 0

    assert project.run("--docbook", text(OLD), "--strict") == 1
    assert f"mine.yaml:2: reading {sentence(RIDDLE)}: TID 7 has no row with" in project.out
