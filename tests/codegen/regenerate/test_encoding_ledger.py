"""The sentences on encoding, from the text to the review report. All are invented."""

import pytest

from iodc_codegen import coverage
from iodc_codegen.docbook import import_edition
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.schema.load import load_standard
from tests.codegen.docbook.books import book, line, para, section, table
from tests.codegen.docbook.prose import edition

HUM, GLOW = "Bytes shall hum", "Bytes shall glow"


@pytest.fixture
def text(tmp_path):
    def write(name, part, *content):
        folder = edition(tmp_path / name)
        (folder / f"part{part:02}.xml").write_text(book(part, "".join(content)), "utf-8")
        return folder

    return write


def found(folder, settled=frozenset()):
    statements = import_edition(folder, facts={}, settled=settled).statements
    return [(place, each) for (place, _), each in statements.items() if place.startswith("PS3.5")]


def enter(project, place, sentence, entry):
    body = f'version: 1\nledger:\n  {place}:\n    "{fingerprint(sentence, {})}": {entry}\n'
    project.write("schema/ledger/mine.yaml", body)


def test_only_the_sections_on_encoding_are_read_and_not_their_notes(text):
    demand = para(f"{HUM}. Bytes are small.") + f"<note>{para(GLOW)}</note>"
    numbers = ("5.1", "6.1.3", "60.1", "A.4.2", "A.40")
    sections = [section(number, "Bytes", demand) for number in numbers]
    folder = text("a", 5, *sections, section("8.5", "Advice (Informative)", demand))
    assert found(folder) == [("PS3.5/6.1.3", HUM), ("PS3.5/A.4.2", HUM)]
    settled = {("PS3.5/6.1.3", fingerprint("Bytes are small", {}))}
    assert ("PS3.5/6.1.3", "Bytes are small") in found(folder, settled)


def test_a_sentence_ends_at_its_full_stop_alone(text):
    whole = "The hum, e.g. A flat, shall be used twice"
    assert found(text("a", 5, section("7.1", "Bytes", para(f"{whole}.")))) == [("PS3.5/7.1", whole)]


def test_each_sentence_of_the_table_of_vrs_counts_in_its_row(text):
    rows = [
        line("QA Hum", "A hum. It is soft. See Section 1.", "not applicable", "4 bytes fixed"),
        line("QB Glow", "A glow.", "Digits", "4 bytes fixed"),
    ]
    vrs = table("6.2-1", "VRs", ("VR Name", "Definition", "Repertoire", "Length"), *rows)
    assert found(text("a", 5, section("6.2", "VRs", vrs))) == [
        *(("PS3.5/6.2/QA", each) for each in ("A hum", "It is soft", "4 bytes fixed")),
        *(("PS3.5/6.2/QB", each) for each in ("A glow", "Digits", "4 bytes fixed")),
    ]


def test_the_sentences_of_a_part_that_the_folder_lacks_are_kept(project, text):
    project.run("--docbook", text("a", 18, section("F.2", "JSON", para(HUM))))
    assert f"{fingerprint(HUM, {})}  PS3.18/F.2\n" in project.out
    assert "part18.html#sect_F.2" in project.out
    project.run("--docbook", text("b", 10, section("7.1", "Files", para(GLOW))))
    standard = load_standard(project.root / "schema" / "standard")
    assert [each.key for each in standard.sentences if each.place.startswith("PS3.1")] == [
        ("PS3.10/7.1", fingerprint(GLOW, {})),
        ("PS3.18/F.2", fingerprint(HUM, {})),
    ]
    assert standard.parts["PS3.18"] == "2031a"


def test_an_entry_is_counted_and_lapses_with_its_wording(project, text, capsys):
    enter(project, "PS3.10/7.1", HUM, "{checked: file-meta}")
    assert project.run("--docbook", text("a", 10, section("7.1", "Files", para(HUM)))) == 0
    assert "ledger" not in project.out
    assert coverage.main([str(project.root / "schema")]) == 0
    counts = capsys.readouterr().out.partition("Ledger of the encoding: 1 ")[2].split()
    assert counts[2:7] == ["PS3.10", "all", "Checked", "1", "1"]
    project.run("--docbook", text("b", 10, section("7.1", "Files", para(GLOW))))
    assert "see whether file-meta still holds" in project.out
    assert "was:  checked by file-meta" in project.out
