"""The sentences, formulas and links beside a change."""

import json

import pytest

from iodc.cli import main
from iodc_codegen.diff import Diff, compare
from iodc_codegen.diff.render import as_json, as_markdown, as_text
from iodc_codegen.diff.sentences import with_sentences
from iodc_codegen.docbook import import_edition
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.schema.dump import write_standard
from tests.codegen.docbook import books
from tests.codegen.docbook.books import attributes, include, iod, module, named, row, terms, use

OLD = f"Required if {named('StationName')} is present"
NEW = f"Required if {named('Modality')} is present"
PAGE = "https://dicom.nema.org/medical/dicom/2031a/output/html/part03.html"
GADGET = attributes("C.2", "Gadget Module", row("Columns", "1C", NEW), include("C.3-1"))
MACRO = attributes("C.3", "Gizmo Macro", row("BitsStored", "2C", OLD))


def widget(*rows):
    return module(row("StationName"), row("Modality"), *rows)


def rows_if(sentence):
    return widget(row("Rows", "1C", f'<para xml:id="para_rows">{sentence}.</para>'))


@pytest.fixture
def diff(tmp_path):
    def run(old, new, old_iods=None, new_iods=None):
        was = books.imported(tmp_path / "old", old, iods=old_iods)
        now = books.imported(tmp_path / "new", new, iods=new_iods)
        changes = compare(was.schema, now.schema)
        texts = was.sentences() | now.sentences()
        return Diff("old", "new", with_sentences(changes, was.schema, now.schema, texts))

    return run


def quoted(found):
    return [(e.side, e.where, e.text) for change in found.changes for e in change.sentences]


def test_every_format_has_both_sentences_both_formulas_and_the_link(diff):
    found = diff(rows_if(OLD), rows_if(NEW))
    assert (
        f"    old formula: required_if: present(StationName)\n    old text: {OLD}\n"
        f"    new formula: required_if: present(Modality)\n    new text: {NEW}\n"
    ) in as_text(found)
    assert f"  - old text: `{OLD}`\n" in as_markdown(found)
    assert f"  - {PAGE}#para_rows\n" in as_markdown(found)
    [change] = json.loads(as_json(found))["changes"]
    assert change["link"] == f"{PAGE}#para_rows"
    assert [(e["side"], e["fingerprint"], e["text"]) for e in change["sentences"]] == [
        ("old", fingerprint(OLD, {}), OLD),
        ("new", fingerprint(NEW, {}), NEW),
    ]


def test_markup_in_a_sentence_stays_text(diff):
    found = diff(rows_if(OLD), rows_if(f"{NEW} thus `a` @b &lt;/details&gt;"))
    assert f"new text: `` {NEW} thus `a` @b </details> ``\n" in as_markdown(found)


def test_a_condition_that_stays_is_not_quoted(diff):
    assert quoted(diff(widget(row("Rows", "1C", OLD)), widget(row("Rows", "2C", OLD)))) == []


def test_a_row_that_comes_or_goes_has_its_sentence(diff):
    assert quoted(diff(widget(), rows_if(NEW))) == [("new", "", NEW)]
    assert quoted(diff(rows_if(OLD), widget())) == [("old", "", OLD)]


def test_a_row_of_a_macro_and_a_nested_row_have_their_sentences(diff):
    def nested(sentence):
        inner = row("ReferencedImageSequence"), row("Rows", "1C", sentence, depth=1)
        outer = widget(row("ReferencedStudySequence"), include("C.3-1", depth=1))
        return outer + attributes("C.3", "Gizmo Macro", *inner)

    assert quoted(diff(nested(OLD), nested(NEW))) == [("old", "", OLD), ("new", "", NEW)]


def test_an_include_has_its_sentences(diff):
    old, new = (widget(include("C.3-1", f" {each}")) + MACRO for each in (OLD, NEW))
    assert quoted(diff(old, new)) == [("old", "", OLD), ("new", "", NEW)]


def test_a_list_of_values_has_its_titles(diff):
    titles = [f"Enumerated Values if {named(k)} is present:" for k in ("StationName", "Modality")]
    old, new = (widget(row("PatientSex", "3", terms(each, "F"))) for each in titles)
    assert [text for _, _, text in quoted(diff(old, new))] == titles


def test_a_usage_has_its_sentences(diff):
    text = widget() + GADGET + MACRO
    old, new = (iod(use("Widget", "C.1"), use("Gadget", "C.2", f"C - {e}")) for e in (OLD, NEW))
    assert quoted(diff(text, text, old, new)) == [("old", "", OLD), ("new", "", NEW)]


@pytest.mark.parametrize("used", [(), (use("Gadget", "C.2", "U"),)], ids=["alone", "in an IOD"])
def test_a_new_module_lists_its_conditions_and_those_of_its_new_macros(diff, used):
    found = diff(widget(), widget() + GADGET + MACRO, None, iod(use("Widget", "C.1"), *used))
    assert quoted(found) == [("new", "gadget > Columns", NEW), ("new", "gizmo > BitsStored", OLD)]
    assert "    gadget > Columns: required_if: present(Modality)\n" in as_text(found)


def test_a_new_iod_lists_the_conditions_of_its_modules(diff):
    other = iod(use("Widget", "C.1", f"C - {NEW}"), name="Other", number="A.2")
    found = diff(widget(), widget(), None, iod() + other)
    assert quoted(found) == [("new", "other > widget", NEW)]


def test_the_command_quotes_only_from_the_texts_that_it_is_given(tmp_path, capsys):
    for name, sentence in (("old", OLD), ("new", NEW)):
        text = books.write_edition(tmp_path / f"{name}_text", rows_if(sentence))
        write_standard(import_edition(text, facts={}).schema, tmp_path / name / "standard")
    schemas = ["diff", str(tmp_path / "old"), str(tmp_path / "new")]
    assert main([*schemas, "--docbook", str(tmp_path / "new_text")]) == 0
    report = capsys.readouterr().out
    assert (f"new text: {NEW}" in report, "old text" in report) == (True, False)
    assert main([*schemas, "--docbook", str(tmp_path / "old")]) == 2
    assert str(tmp_path / "old") in capsys.readouterr().err
