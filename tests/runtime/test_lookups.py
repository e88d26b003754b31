"""An answer that is remembered, or comes from an index, is the one that a search would give."""

from math import nan

import pytest

from iodc.checker import Checker
from iodc.options import Options
from iodc.runtime.lookups import Index, remembered
from iodc.runtime.scope import start
from iodc.runtime.tables import NO_IOD
from iodc_codegen.schema.model import DataElement, Rule
from tests.batch.files import encoded
from tests.tiny import SOP_CLASS, compiled, item, module, row

SOUGHT, SEEKERS, OUTER = "IconImageSequence", "ViewCodeSequence", "ContentSequence"
ROWS = [("a", 1, "A"), ("b", 1.0, "A"), ("c", 1, nan), ("d", nan, "B"), ("e", 1, nan)]


@pytest.mark.parametrize(
    ("probe", "matches", "candidates", "alike"),
    [
        ((1, "A"), "ab", "abce", "abc"),
        ((1, "B"), "", "cde", "cd"),
        ((2, "A"), "", "", ""),
        ((nan, "A"), "", "abce", "ac"),
        ((nan, nan), "", "abcde", "acd"),
    ],
)
def test_an_index_leaves_out_only_the_rows_known_to_differ(probe, matches, candidates, alike):
    index = Index(ROWS)
    assert "".join(index.matches(*probe)) == matches
    assert "".join(sorted(index.candidates(*probe))) == candidates
    assert "".join(sorted(index.candidates(*probe, alike=True))) == alike


def seeking(formula, keyword="PatientName", **parts):
    """Gives the numbers of the outer items in which a seeker breaks the formula."""
    main = module("main", row(OUTER, "3", row(SOUGHT), row(SEEKERS)))
    rule = Rule("seeks", "", "", formula, keyword, ("main",), within=(OUTER, SEEKERS))
    check = compiled(main, rules=[rule], **parts)

    def broken(*outer):
        findings = [each for each in check(**{OUTER: list(outer)}) if each.rule == "seeks"]
        return [place[0].item for each in findings for place in each.places]

    return broken


def test_each_holder_has_its_own_answer():
    broken = seeking(f"any(x.Rows == item.Rows for x in parent.{SOUGHT})")
    assert broken(*(item(**{SOUGHT: {"Rows": n}, SEEKERS: {"Rows": 1}}) for n in (1, 2, 1))) == [2]


def test_holders_with_the_same_bytes_are_each_read_in_their_character_set():
    formula = f'any(x.StudyID == "\xe9" for x in parent.{SOUGHT})'
    inner = row(OUTER, "3", row(SOUGHT), row(SEEKERS))
    rule = Rule("seeks", "", "", formula, "StudyID", ("main",), within=(OUTER, OUTER, SEEKERS))
    main = module("main", row(OUTER, "3", row("SpecificCharacterSet"), inner))
    outer = [
        item(SpecificCharacterSet=each, **{OUTER: {SOUGHT: {"StudyID": b"\xe9 "}, SEEKERS: {}}})
        for each in ("ISO_IR 100", "ISO_IR 144")
    ]
    dataset = item(SOPClassUID=SOP_CLASS, SOPInstanceUID="2.25.1", **{OUTER: outer})
    options = Options(validators=str(compiled(main, rules=[rule]).folder))
    findings = Checker(options).check(encoded(dataset)).report.findings
    assert [[way[0].item for way in f.places] for f in findings if f.rule == "seeks"] == [[2]]


def test_each_repeating_group_has_its_own_answer():
    broken = seeking(f"any(x.OverlayRows == 1 for x in parent.{SOUGHT})", "OverlayRows")
    sought, seeker = item(), item()
    for group, rows in ((0x6000, 1), (0x6002, 2)):
        sought.add_new((group, 0x0010), "US", rows)
        seeker.add_new((group, 0x0010), "US", rows)
    assert broken(item(**{SOUGHT: [sought], SEEKERS: [seeker]})) == [1]


def test_a_private_key_is_found_in_the_block_that_each_item_gives_its_creator():
    key = DataElement("0009xx01", "Key", "Key", "US", "1", creator="ACME")
    broken = seeking(f"any(x.Key == item.Rows for x in parent.{SOUGHT})", elements=[key])
    sought = [item(), item()]
    sought[1].private_block(0x0009, "OTHER", create=True).add_new(1, "US", 3)
    for number, each in enumerate(sought, 1):
        each.private_block(0x0009, "ACME", create=True).add_new(1, "US", number)
    assert broken(*(item(**{SOUGHT: sought, SEEKERS: {"Rows": n}}) for n in (1, 2, 3))) == [3]


@pytest.mark.parametrize("taints", [0, 1])
def test_an_answer_taints_each_time_if_it_did_the_first_time(taints):
    @remembered
    def answer(holder):
        holder.run.taints += taints

    top = start(NO_IOD, {}, None, {})
    for times in (1, 2, 3):
        answer(top)
        assert top.run.taints == taints * times
