"""Each sentence on encoding that the ledger calls checked has an input that breaks it."""

from functools import cache
from pathlib import Path

import pytest
import yaml

import iodc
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
    return [each.rule for each in findings if each.severity != "note" or each.rule == case["finds"]]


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


def test_every_sentence_on_encoding_has_an_entry_and_each_entry_a_sentence():
    keys = {each.key for each in load_encoding_sentences(schema_folder() / "standard")}
    assert len(keys) > 700
    assert keys == entries().keys()
