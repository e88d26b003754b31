"""Each written rule of a template fires on content that breaks it, and not on its twin."""

from pathlib import Path

import pytest

import iodc_validators
from iodc.checker import Checker
from iodc.log import Log
from iodc.options import Options
from iodc.reading import read
from iodc.templates.check import check_content, check_report
from tests.ledger.content import build
from tests.ledger.fragments import listed, load

CASE_FILES = sorted(Path(__file__).with_name("template_cases").glob("*.yaml"))


def broken(dcmr, dictionary, case, id_, side):
    _, own, row, _ = id_.split("/")
    tid = case.get("template", own)
    dataset, is_root = build(dcmr, tid, case["tree"].replace("$", case[side]).replace("#", row))
    log = Log(dictionary)
    elements = read(dataset, log).root
    if is_root:
        check_report(iodc_validators, elements, (), log, tid)
    else:
        check_content(iodc_validators, elements, tid, log)
    return {entry.requirement for entry in log.entries}


@pytest.mark.parametrize("path", CASE_FILES, ids=lambda path: path.stem)
def test_a_rule_fires_when_broken_and_not_when_kept(path, fragments):
    dcmr, dictionary = fragments.schema.dcmr, Checker(Options()).dictionary
    wrong = [
        f"{id_}: {side}"
        for case in load(path)["cases"]
        for id_ in listed(case["of"])
        for side in ("keeps", "breaks")
        if (id_ in broken(dcmr, dictionary, case, id_, side)) != (side == "breaks")
    ]
    assert wrong == []


def test_each_rule_has_a_case_and_a_sentence(ledger):
    rules = {f"tid/{e.template}/{e.row}/{e.name}" for e in ledger.schema.dcmr.rules}
    tested = {id_ for path in CASE_FILES for e in load(path)["cases"] for id_ in listed(e["of"])}
    assert rules == tested
    assert rules <= {id_ for each in ledger.template_accounts for id_ in each.requirements}
