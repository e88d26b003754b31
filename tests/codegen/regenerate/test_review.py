"""What a reviewer is shown of each sentence, and `same_as`."""

import re

import pytest

from iodc_codegen.english.sentences import fingerprint
from tests.codegen.docbook.books import module, named, row, write_edition

OLD = f"Required if {named('StationName')} is present"
NEW = f"Required if {named('Modality')} is present"
RIDDLE = f"Required wherever {named('StationName')} shows up"
OTHER_RIDDLE = f"Required wherever {named('StationName')} turns up"
LINK = "https://dicom.nema.org/medical/dicom/2031a/output/html/part03.html#para_rows"
FORMER = "schema/standard/former.yaml"
WIDGET = "schema/standard/modules/widget.yaml"


@pytest.fixture
def text(tmp_path):
    def write(sentence, *rows):
        cell = f'<para xml:id="para_what">A size.</para><para xml:id="para_rows">{sentence}.</para>'
        others = row("SOPClassUID", "1"), row("StationName"), row("Modality")
        folder = tmp_path / fingerprint(sentence + "".join(rows), {})
        return write_edition(folder, module(*others, row("Rows", "1C", cell), *rows))

    return write


def same_as(project, *pairs):
    entries = "".join(
        f'- {{sentence: "{fingerprint(new, {})}", same_as: "{fingerprint(old, {})}"}}\n'
        for new, old in pairs
    )
    project.write("schema/readings/mine.yaml", f"version: 1\nreadings:\n{entries}")


def content(project, name):
    return project.files()[name][0].decode()


def test_a_reworded_sentence_stands_beside_the_former_with_both_formulas(project, text):
    project.run("--docbook", text(OLD))
    project.run("--docbook", text(NEW), "--former", text(OLD))
    entry = project.out.partition("Reworded sentences: 1\n")[2].splitlines()
    assert entry[0].startswith(f"  {fingerprint(NEW, {})}  widget > Rows")
    assert [line.strip() for line in entry[1:7]] == [
        f"text: {NEW}",
        "now:  required_if: present(Modality)",
        f"former sentence: {fingerprint(OLD, {})}",
        f"former text: {OLD}",
        "was:  required_if: present(StationName)",
        LINK,
    ]


def test_the_schema_holds_the_paragraph_and_no_prose(project, text):
    project.run("--docbook", text(OLD))
    assert "paragraph: para_rows" in content(project, WIDGET)
    assert "Required" not in content(project, WIDGET)


def test_an_unread_sentence_names_its_forerunner_in_every_later_run(project, text):
    project.run("--docbook", text(OLD))
    for arguments in (["--docbook", text(RIDDLE)], ["--docbook", text(RIDDLE)], []):
        project.run(*arguments)
        unread = project.out.partition("Unread sentences: 1\n")[2]
        assert f"former sentence: {fingerprint(OLD, {})}" in unread
        assert "was:  required_if: present(StationName)" in unread


@pytest.mark.parametrize("imported_first", [True, False])
def test_same_as_may_name_what_the_grammar_read_and_stays_stable(project, text, imported_first):
    project.run("--docbook", text(OLD))
    if imported_first:
        project.run("--docbook", text(RIDDLE))
    same_as(project, (RIDDLE, OLD))
    assert project.run("--strict", "--docbook", text(RIDDLE)) == 0
    assert "required_if: present(StationName)" in content(project, WIDGET)
    before = project.files()
    assert project.run("--strict", "--docbook", text(RIDDLE)) == 0
    assert project.run("--strict") == 0
    assert project.files() == before


def test_same_as_needs_no_second_import(project, text):
    project.run("--docbook", text(OLD))
    project.run("--docbook", text(RIDDLE))
    same_as(project, (RIDDLE, OLD))
    assert project.run("--strict") == 0
    assert "required_if: present(StationName)" in content(project, WIDGET)
    assert project.run("--strict", "--check", "--docbook", text(RIDDLE)) == 0


def test_same_as_may_name_a_sentence_of_another_row(project, text):
    same_as(project, (RIDDLE, OLD))
    assert project.run("--strict", "--docbook", text(RIDDLE, row("Columns", "1C", OLD))) == 0
    assert content(project, WIDGET).count("required_if: present(StationName)") == 2
    assert FORMER not in project.files()


def test_same_as_may_name_a_sentence_that_is_itself_the_same_as_another(project, text):
    project.run("--docbook", text(OLD))
    same_as(project, (RIDDLE, OLD))
    project.run("--docbook", text(RIDDLE))
    same_as(project, (RIDDLE, OLD), (OTHER_RIDDLE, RIDDLE))
    assert project.run("--strict", "--docbook", text(OTHER_RIDDLE)) == 0
    assert "required_if: present(StationName)" in content(project, WIDGET)
    assert project.run("--strict", "--check", "--docbook", text(OTHER_RIDDLE)) == 0


def test_a_sentence_reworded_twice_keeps_the_last_formula_that_was_read(project, text):
    for sentence in (OLD, RIDDLE, OTHER_RIDDLE):
        project.run("--docbook", text(sentence))
    assert f"former sentence: {fingerprint(OLD, {})}" in project.out
    same_as(project, (OTHER_RIDDLE, OLD))
    assert project.run("--strict") == 0


@pytest.mark.parametrize("named_one", [NEW, RIDDLE])
def test_same_as_that_leads_to_no_formula_says_so(project, text, named_one):
    same_as(project, (RIDDLE, named_one))
    assert project.run("--strict", "--docbook", text(RIDDLE)) == 1
    assert f"'same_as' names {fingerprint(named_one, {})}, which has no formula" in project.out


def test_a_former_formula_goes_when_nothing_needs_it(project, text):
    project.run("--docbook", text(OLD))
    project.run("--docbook", text(RIDDLE))
    assert FORMER in project.files()
    project.run("--docbook", text(NEW))
    assert FORMER not in project.files()


def test_the_markdown_report_quotes_markup_as_text(project, text, tmp_path):
    project.run("--docbook", text(OLD))
    marked = f"{RIDDLE} `a` *b* @c &lt;/details&gt; [d](e)"
    report = tmp_path / "report.md"
    project.run("--docbook", text(marked), "--former", text(OLD), "--report", report)
    written = report.read_text("utf-8")
    assert f"text: `` {RIDDLE} `a` *b* @c </details> [d](e) ``" in written
    assert f"former text: `{OLD}`" in written
    assert f"  - {LINK}\n" in written
    outside = re.sub(r"(`+).*?(?<!`)\1(?!`)", "", written)
    assert (outside.count("</details>"), "@c" in outside) == (outside.count("<details"), False)


def test_the_report_is_written_though_strict_mode_fails(project, text, tmp_path):
    assert project.run("--strict", "--docbook", text(RIDDLE), "--report", tmp_path / "r.md") == 1
    assert RIDDLE in (tmp_path / "r.md").read_text("utf-8")


@pytest.mark.parametrize("option", ["--former", "--report"])
def test_a_wrong_path_is_named_and_nothing_is_written(project, text, tmp_path, option):
    assert project.run("--docbook", text(OLD), option, tmp_path / "gone" / "x") == 2
    assert "gone" in project.err
    assert project.files() == {}


def test_a_former_text_without_the_tables_is_refused(project, text):
    (text(OLD) / "part03.xml").rename(project.root / "moved.xml")
    former = project.root.parent / fingerprint(OLD, {})
    assert project.run("--docbook", text(NEW), "--former", former) == 2
    assert "has no part03.xml to quote from" in project.err
