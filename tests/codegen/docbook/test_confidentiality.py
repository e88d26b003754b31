from dataclasses import replace

from iodc_codegen.diff.confidentiality import confidentiality_changes
from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.confidentiality import read_confidentiality
from iodc_codegen.schema.confidentiality import Actions, Concept, Listed
from iodc_codegen.schema.confidentiality_yaml import load_confidentiality
from iodc_codegen.schema.dump import write_standard
from tests import tiny
from tests.codegen.docbook.books import book, line, table

HEADS = ("Attribute Name", "Tag", "Basic Prof.", "Rtn. UIDs Opt.", "Clean Graph. Opt.")
CODED = ("Code Value", "Coding Scheme Designator", "Value Type", "Basic Prof.")


def read(tmp_path, *lines, heads=HEADS, more=""):
    (path := tmp_path / "part15.xml").write_text(
        book("PS3.15", table("E.1-1", "Actions", heads, *lines) + more)
    )
    problems = []
    return read_confidentiality(Book(path), problems), [each.message for each in problems]


def test_the_three_tables_are_read_and_survive_their_file(tmp_path):
    more = table("E.3", "Codes", CODED, line("15", "LOCAL [2.0]", "TEXT", "X"))
    more += table("E.4", "Safe", ("Data Element", "Private Creator"), line("(0009,xx0a)", "A, B"))
    lines = (
        line("Curves", "(50xx,xxxx)", "X", "", "C"),
        line("Own", "(gggg,eeee) where gggg is odd", "X", "", ""),
        line("Some UID", "(0008,0018)", "U", "K", ""),
    )
    tables, problems = read(tmp_path, *lines, more=more)
    assert problems == []
    assert tables.attributes == (
        Listed("00080018", "Some UID", Actions("U", (("retain_uids", "K"),))),
        Listed("50xxxxxx", "Curves", Actions("X", (("clean_graphics", "C"),))),
        Listed("private", "Own", Actions("X")),
    )
    assert tables.concepts == (Concept("15", "LOCAL", "TEXT", Actions("X")),)
    assert tables.safe_private == {"A, B": ("0009xx0A",)}
    write_standard(replace(tiny.schema(), dictionary={}, confidentiality=tables), tmp_path / "out")
    assert load_confidentiality(tmp_path / "out") == tables


def test_an_unknown_action_or_option_is_reported_and_not_guessed(tmp_path):
    lines = line("A", "(0008,0018)", "Q", "", "", ""), line("B", "(0008,0020)", "Z", "", "", "K")
    tables, problems = read(tmp_path, *lines, heads=(*HEADS, "Rtn. Hats Opt."))
    assert [each.name for each in tables.attributes] == ["B"]
    assert problems == [
        "the option 'rtn. hats opt.' is not known",
        "cannot read this line, so it is left out",
    ]


def test_a_diff_names_the_actions_that_changed(tmp_path):
    same = line("A", "(0008,0018)", "U", "K", "")
    old, _ = read(tmp_path, same, line("B", "(0008,0020)", "Z", "", ""))
    new, _ = read(tmp_path, same, line("B", "(0008,0020)", "X", "", "C"))
    (change,) = confidentiality_changes(old, new)
    assert change.subject == "de-identification of (0008,0020)"
    assert (change.details[0].old, change.details[0].new) == ("Z", "X, C with clean_graphics")
