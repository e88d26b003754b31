from functools import cache

import pytest

from iodc.checker import Checker
from iodc.cli import main
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import assemble, assemble_standard
from iodc_codegen.explain import explain, find_topics
from iodc_codegen.explain.topics import _Index
from tests.codegen.docbook import books
from tests.rules.built import example

SENTENCE = f"Required if {books.named('Modality')} is present"
assembled = cache(assemble)


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.setattr("iodc_codegen.commands.explain.assemble", lambda **_: assembled())

    def run(*arguments):
        code = main(["explain", *arguments])
        captured = capsys.readouterr()
        return captured.out if code == 0 else (code, captured.err)

    return run


def saved(iod, **changes):
    example(iod, **changes).save_as("a.dcm", enforce_file_format=True)
    return "a.dcm"


def test_a_row_is_shown_in_words_and_as_a_formula(run):
    text = run("PlanarConfiguration", "--iod", "ct_image")
    assert "Required if SamplesPerPixel is greater than 1.\n      SamplesPerPixel > 1\n" in text
    assert "Table C.7-11c" in text
    assert "Enhanced MR" not in text


def test_the_rules_on_streams_do_not_bury_what_an_iod_says_of_an_attribute(run):
    assert "stream-mismatch" in run("Rows")
    assert "stream-mismatch" not in run("Rows", "--iod", "ct_image")
    assert "pixel_encoding/Rows/stream-mismatch" in run("stream-mismatch", "--iod", "ct_image")


def test_a_long_formula_with_a_name_is_spelled_out_once(run):
    text = run("stream-mismatch")
    assert text.count("Checked if is_image.") > 1
    assert text.count("is_image stands for: ") == text.count("is_jpeg_2000 stands for: ") == 1
    assert text.index("is_stream stands for: is_image or ") < text.index("is_image stands for: ")
    assert "is_image stands for: " in run("pixel_encoding/SamplesPerPixel/stream-mismatch")


@pytest.mark.parametrize("tag", ["(0028,0006)", "00280006"])
def test_a_tag_stands_for_its_keyword(run, tag):
    assert run(tag).startswith("PlanarConfiguration (0028,0006)")
    assert run(tag).rstrip() in run("PlanarConfiguration")


@pytest.mark.parametrize(
    ("topic", "shown"),
    [
        ("image_plane", "PixelSpacing: Type 1"),
        ("CT Image", "Patient Module (patient), Patient: mandatory"),
        ("type1-missing", "PS3.5 7.4.1"),
        ("study-mismatch", "StudyInstanceUID"),
        ("patient_is_animal", "--fact patient_is_animal"),
    ],
)
def test_modules_iods_rules_and_facts_are_topics(run, topic, shown):
    assert shown in run(topic)


@pytest.mark.parametrize(
    ("id_", "shown"),
    [
        ("image_pixel_description/PlanarConfiguration/required", "PS3.3 Table C.7-11c"),
        ("image_pixel_description/PlanarConfiguration", "SamplesPerPixel > 1"),
        ("iod/ct_image/contrast_bolus/allowed", "PS3.3 Table A.3-1"),
        ("image_pixel/PixelData/pixel-data-length", "PS3.5 8.1.1"),
        ("file_meta/TransferSyntaxUID/required", "PS3.10 7.1"),
        ("encoding/PixelData/vr-OW", "PS3.5 A.2"),
    ],
)
def test_the_id_of_a_requirement_leads_to_its_place_in_the_standard(run, id_, shown):
    assert shown in run(id_)


@pytest.mark.long
def test_every_rule_table_and_iod_can_be_explained(monkeypatch):
    schema = assembled().schema
    analysis = Analysis(schema)
    index = _Index(analysis)
    monkeypatch.setattr("iodc_codegen.explain.topics._Index", lambda _: index)
    for name in (*Checker().rules(), *schema.tables, *schema.iods):
        topics = find_topics(analysis, name)
        assert any(name in line for t in topics for line in explain(schema, t, None, None)), name


def test_a_file_shows_how_the_condition_came_out_and_why(run):
    text = run("PlanarConfiguration", saved("secondary_capture_image", SamplesPerPixel=3))
    assert "required; it is absent" in text
    assert "[SamplesPerPixel is 3]" in text
    assert "error[type1c-missing]" in text


def test_a_fact_decides_what_the_file_cannot(run):
    file = saved("ct_image", BodyPartExamined="")
    assert "unknown" in run("Laterality", file)
    assert "error[type2c-missing]" in run("Laterality", file, "--fact", "paired_body_part")


def test_a_patients_value_is_shown_only_on_request(run):
    file = saved("ct_image", ResponsiblePerson="Secret^Name")
    assert "Secret" not in run("ResponsiblePersonRole", file)
    assert "Secret" in run("ResponsiblePersonRole", file, "--show-values")


def test_an_unknown_topic_gets_a_suggestion(run):
    code, message = run("PlanarConfig")
    assert (code, "did you mean PlanarConfiguration?" in message) == (2, True)


def test_a_file_that_is_not_there_is_named(run):
    code, message = run("Rows", "missing.dcm")
    assert (code, "missing.dcm" in message) == (2, True)


def test_a_row_of_an_unproven_module_is_not_called_required(run):
    text = run("ContrastBolusAgent", saved("ct_image", ContrastBolusVolume="1"))
    assert "required if the module is present, which is not certain" in text
    assert "module-incomplete" in text


@pytest.fixture
def widgets(tmp_path, monkeypatch, run):
    """Explains an invented edition, and gives its text."""
    cell = f'<para xml:id="para_rows">{SENTENCE}.</para>'
    rows = books.row("Modality"), books.row("Rows", "1C", cell)
    standard = books.imported(tmp_path / "text", books.module(*rows)).schema
    whole = assemble_standard(standard, tmp_path)
    monkeypatch.setattr("iodc_codegen.commands.explain.assemble", lambda **_: whole)
    return str(tmp_path / "text")


def test_a_row_links_to_its_paragraph_and_quotes_nothing_unasked(run, widgets):
    text = run("Rows")
    assert "/2031a/output/html/part03.html#para_rows\n" in text
    assert SENTENCE not in text


def test_the_sentence_is_quoted_from_the_given_text(run, widgets):
    assert f"      Text: {SENTENCE}.\n" in run("Rows", "--docbook", widgets)


def test_a_text_that_lacks_the_sentence_is_said_to(run, widgets, tmp_path):
    changed = SENTENCE.replace("is present", "is absent")
    other = books.write_edition(tmp_path / "other", books.module(books.row("Rows", "1C", changed)))
    assert "The given text does not have this sentence." in run("Rows", "--docbook", str(other))


def test_a_folder_without_the_text_is_refused(run, widgets, tmp_path):
    code, message = run("Rows", "--docbook", str(tmp_path / "gone"))
    assert (code, "gone: not a folder" in message) == (2, True)


def test_a_check_of_a_reference_is_shown_in_words_and_not_by_its_keys(run):
    shown = str(run("reference-series"))
    assert "stated by the reference: parent.SeriesInstanceUID" in shown
    assert "says:" not in shown and "has:" not in shown
