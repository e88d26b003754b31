"""Each sentence on encoding that the ledger calls checked has an input that breaks it."""

from functools import cache
from pathlib import Path

import pytest
import yaml

import iodc
from iodc.cli import main
from iodc.reading import UnreadableError
from iodc_codegen.schema.ledger import encoding_part, is_within, load_encoding_sentences
from iodc_codegen.schema.load import load_ledger, schema_folder
from tests.encoding.inputs import build
from tests.ledger.fragments import listed
from tests.reading import encoded

CASES = [
    pytest.param(case, id=f"{path.stem}-{number}")
    for path in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for number, case in enumerate(yaml.safe_load(path.read_text("utf-8"))["cases"], 1)
]


def is_on_streams(place):
    """These need compressed frames, and have other tests."""
    return is_within(place, "PS3.5/8.2") or is_within(place, "PS3.5/A.4")


@cache
def entries():
    return {key: e for key, e in load_ledger(schema_folder()).items() if encoding_part(key[0])}


def found(case, side):
    source = build(case, side)
    try:
        findings = iodc.validate(source).findings if "iod" in case else encoded.findings(source)
    except UnreadableError as refusal:
        findings = [refusal.finding]
    return [each.rule for each in findings if each.severity != "note"]


@pytest.mark.parametrize("case", CASES)
def test_what_keeps_a_sentence_passes_and_what_breaks_it_is_one_finding(case):
    for side in listed(case["keeps"]):
        assert found(case, side) == [], side
    for side in listed(case["breaks"]):
        assert found(case, side) == [case["finds"]], side


def test_each_rule_that_an_entry_names_has_a_case_and_each_case_an_entry():
    named = {
        (*key, rule)
        for key, entry in entries().items()
        for rule in entry.checked
        if not is_on_streams(key[0])
    }
    shown = {
        (place, fingerprint, case["finds"])
        for (case,) in (each.values for each in CASES)
        for place, fingerprints in case["of"].items()
        for fingerprint in listed(fingerprints)
    }
    assert len(named) > 200
    assert named == shown


def test_every_sentence_on_encoding_has_an_entry():
    keys = [each.key for each in load_encoding_sentences(schema_folder() / "standard")]
    assert len(keys) > 700
    assert [key for key in keys if key not in entries() and not is_on_streams(key[0])] == []


def test_explain_quotes_each_sentence_of_a_section_with_its_rule(capsys, shared):
    assert main(["explain", "ps3.5 9.1", "--docbook", str(shared / "standard" / "nema")]) == 0
    page = capsys.readouterr().out
    assert '  PS3.5/9.1 (sentence 67005e10f295): value-length\n    "UIDs' in page
    assert "PS3.5/9.2" not in page


def test_explain_lists_what_is_open_in_a_part_and_what_a_rule_checks(capsys):
    assert main(["explain", "PS3.5"]) == 0
    opened = capsys.readouterr().out.partition("Open, so")[2].partition("Checked in part")[0]
    assert "PS3.5/7.4.5 (sentence ce605ece58ff)" in opened
    assert "part05.html#sect_7.4.5" in opened
    assert main(["explain", "line-end"]) == 0
    assert "PS3.5/6.1.3 (sentence 188183ad445c)" in capsys.readouterr().out


def test_explain_names_the_sections_that_the_ledger_covers(capsys):
    assert main(["explain", "PS3.10 8"]) == 2
    assert "it covers 7" in capsys.readouterr().err
