"""The generated code finds no error in content that the interpreter finds sound, and reports the
row of each demand that is broken. `python -m tests.proof.content` lists the outcomes."""

import pytest

from iodc_codegen.interpreter.templates.tree import all_items
from tests.proof.content import breaking
from tests.proof.content.checking import errors, findings
from tests.proof.content.fullest import fullest

pytestmark = pytest.mark.long

UNBUILT = {
    # Row 7 is mandatory, so these are never the last of their at-least-one set.
    *("tid/4302/5/required", "tid/4302/6/required"),
    # Annex D has retired each code of the row that the condition asks about.
    "tid/3927/10/allowed",
    # Only row 1 can be beside these, and the solver misses the class that would allow it.
    *("tid/1006/3/order", "tid/1006/4/order", "tid/1006/5/order"),
    # A code is never known to be outside an extensible group.
    *("tid/10044/8/check-4", "tid/10053/16/check-4"),
}
"""Demands for which the solver finds no pair."""
NEED_A_TARGET = {"1420", "4008", "4021"}
"""These refer to items that only an including template has."""


def test_each_demand_of_a_row_is_reported_when_broken_and_not_when_kept(schema, builder):
    results = breaking.prove(builder.stock)
    assert results.wrong == []
    assert set(results.outcomes[breaking.UNBUILT]) <= UNBUILT

    tried = {each for ids in results.outcomes.values() for each in ids}
    demands = {
        e for tid in schema.dcmr.templates for e in builder.stock.templates.requirements(tid)
    }
    aspects = ("required", "allowed", "count", "type", "relationship", "value", "units")
    assert {each for each in demands if each.split("/")[-1] in aspects} - tried == set()

    # A matcher that read every item as that of a look-alike would pass the above.
    excused = (breaking.ELSEWHERE, breaking.DOUBTED, breaking.ALIKE, breaking.EXTENSION)
    reported = len(results.outcomes[breaking.REPORTED])
    assert sum(len(results.outcomes[each]) for each in excused) < 0.075 * reported


def test_the_fullest_content_of_each_template_has_no_error(schema, builder):
    unsound, wrong, items = set(), {}, 0
    for tid in schema.dcmr.templates:
        draft, faults = fullest(builder.stock, tid)
        items += len(all_items(draft.top))
        if faults:
            unsound.add(tid)
        elif found := errors(findings(draft)):
            wrong[tid] = found
    assert (unsound, wrong) == (NEED_A_TARGET, {})
    assert items > 20_000
