"""Each requirement that checks a sentence fires on a data set that breaks it, and on no other."""

import importlib

import pytest

from iodc.checker import Checker
from iodc.log import Log
from iodc.options import Options
from iodc.reading import read
from iodc.runtime.scope import start
from iodc_codegen.analysis.rows import AttributeRow, RuleRow, UseRow
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.layout import Layout
from iodc_validators.iods.ct_image import IOD as ANY_IOD
from tests.ledger.fragments import (
    CASE_FILES,
    INSTANCE_CASES,
    PER_FRAME,
    SHARED,
    Trial,
    listed,
    load,
)
from tests.proof.verdicts import top_of

each_file = pytest.mark.parametrize("path", CASE_FILES, ids=lambda path: path.stem)
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # pydicom's, on broken values.


def trials(path, fragments):
    for case in load(path)["cases"]:
        for id_ in listed(case["of"]):
            for side in ("keeps", "breaks"):
                yield id_, side, fragments.trial(case, id_, side)


def fires(checker, fragments, trial, id_):
    """A sparse data set lacks much, so what hangs on that counts too."""
    result = checker.check(fragments.dataset(trial), iod_id=trial.iod)
    return any(
        id_ in (e.requirement, e.rule) for e in (*result.report.findings, *result.dependents)
    )


@each_file
def test_a_requirement_fires_when_broken_and_not_when_kept(path, fragments):
    checker = Checker(Options())
    wrong = [
        f"{id_}: {side}"
        for id_, side, trial in trials(path, fragments)
        if fires(checker, fragments, trial, id_) != (side == "breaks")
    ]
    assert wrong == []


@pytest.mark.long
@each_file
def test_the_interpreter_judges_each_rule_alike(path, fragments):
    layouts, wrong = {}, []
    for id_, side, trial in trials(path, fragments):
        row, _ = fragments.requirement(id_) or (None, None)
        if isinstance(row, RuleRow) and row.rule.severity != "note":
            if trial.iod not in layouts:
                layouts[trial.iod] = Layout(fragments.analysis, fragments.schema.iods[trial.iod])
            layout = layouts[trial.iod]
            audit = Audit(layout, Evaluator(layout, {}, trial.syntax))
            faults = audit.faults(top_of(fragments.dataset(trial), layout))
            if any(each.obligation.id == id_ for each in faults) != (side == "breaks"):
                wrong.append(f"{id_}: {side}")
    assert wrong == []


def test_each_checked_sentence_of_the_prose_has_a_case(ledger):
    """Rules between instances, and those on bytes that a Dataset cannot hold, have other tests."""
    files = (*CASE_FILES, INSTANCE_CASES)
    tested = {id_ for path in files for e in load(path)["cases"] for id_ in listed(e["of"])}
    prose = [each for each in ledger.accounts if each.sentence.use in ("", "check", "rule")]
    placed = [each for each in prose if any("/" in id_ for id_ in each.requirements)]
    assert len(placed) > 2500
    assert [each.sentence.key for each in placed if tested.isdisjoint(each.requirements)] == []


def test_each_rule_from_prose_has_a_case_and_a_sentence(ledger, fragments):
    tested = {id_ for path in CASE_FILES for e in load(path)["cases"] for id_ in listed(e["of"])}
    accounts = (*ledger.accounts, *ledger.template_accounts)
    cited = {id_ for each in accounts for id_ in each.requirements}
    ids = {}
    for row in fragments.analysis.rows():
        if isinstance(row, RuleRow) and (row.rule.sentence or "prose" in row.rule.place.file):
            ids.setdefault(row.rule.place, set()).add(row.id)
    assert len(ids) > 2000
    assert [str(place) for place, own in ids.items() if not (own & tested and own & cited)] == []


def test_each_count_of_items_fires_beyond_it_and_not_at_it(fragments):
    dictionary = Checker(Options()).dictionary

    def broken(row, count):
        tree = {row.name: [{}] * count}
        for sequence in reversed(row.site.within):
            tree = {sequence: [tree]}
        table, log = fragments.schema.tables[row.site.owner], Log(dictionary)
        root = read(fragments.dataset(Trial("", tree)), log).root
        code = importlib.import_module(f"iodc_validators.{table.kind}s.{table.id}")
        code.check(start(ANY_IOD, root, log, {}))
        return f"{row.id}/items" in {each.requirement for each in log.entries}

    rows = [e for e in fragments.analysis.rows() if isinstance(e, AttributeRow)]
    rows = [each for each in rows if each.requirement("items")]
    assert len(rows) > 700
    for row in rows:
        least, most = row.items.least, row.items.most
        kept, beyond = (most, most + 1) if most else (least, least - 1)
        assert (broken(row, kept), broken(row, beyond)) == (False, True), row.id


def test_each_side_of_a_group_fires_on_the_other(fragments):
    checker = Checker(Options())
    uses = [e for e in fragments.analysis.rows() if isinstance(e, UseRow) and e.side != "either"]
    tried = 0
    for use in uses:
        layout = Layout(fragments.analysis, fragments.schema.iods[use.site.owner])
        if {SHARED, PER_FRAME} <= layout.rows_at(()).keys():
            tried += 1
            group = {keyword: [{}] for keyword in layout.keywords_of(use.name)}
            for sequence, side in ((SHARED, "shared"), (PER_FRAME, "per_frame")):
                trial = Trial(use.site.owner, {sequence: [group]})
                ids = f"{use.id}/side", "frame-content-shared"
                assert any(fires(checker, fragments, trial, e) for e in ids) == (side != use.side)
    assert tried > 50
