"""The interpreter's view of content that the solver has built."""

import pytest

from iodc_codegen.conditions import content
from iodc_codegen.examples.templates.draft import ContentDraft, Stock
from iodc_codegen.examples.templates.repair import settle
from iodc_codegen.examples.templates.search import presence
from iodc_codegen.interpreter.templates import formulas
from iodc_codegen.interpreter.templates.tree import all_items
from tests.rules.built import schema


@pytest.fixture(scope="module")
def stock():
    return Stock(schema())


def slot_of(draft, number):
    return next(draft.enter(draft.top, ((draft.top.template.id, number),)))


def test_a_function_without_code_is_refused():
    with pytest.raises(NotImplementedError, match="lacks novel"):
        formulas.require_all(["novel"])


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ('present(row("6"))', True),
        ('present(row("10", "12"))', False),
        ('concept_is(parent, "126000", "DCM")', True),
        ('value_is(row("4"), "1", "DCM")', False),
        ('row("4").NumericValue > 1', None),
        ('concept_in(row("6"), "7021")', None),
        ('count(children(top)) == 1 and absent(row_of("300", "1"))', True),
        ('present(row_of("4000", "1"))', None),
        ('all(x.ValueType == "CONTAINER" for x in children(parent))', True),
        ('given("Measurement")', False),
    ],
)
def test_a_formula_in_the_smallest_measurement_report(stock, formula, verdict):
    draft = ContentDraft(stock, "1500")
    at = formulas.At(slot_of(draft, "6"))
    assert draft.formulas.value(content.parse(formula), at) is verdict


def test_of_rows_that_exclude_each_other_the_wanted_one_stays(stock):
    draft = ContentDraft(stock, "320")
    wanted = slot_of(draft, "6")
    next(draft.add(wanted))
    assert set(map(str, draft.audit.faults())) == {"tid/320/1/allowed", "tid/320/6/allowed"}
    assert settle(draft, [presence(wanted)]) == []
    assert [each.data["ValueType"] for each in draft.top.items()] == [("SCOORD3D",)]


def test_a_by_reference_item_gets_a_target_where_its_row_wants_one(stock):
    draft = ContentDraft(stock, "4000")
    slot = next(draft.enter(draft.top, (("4000", "7"), ("4015", "2"), ("4017", "4"))))
    item = next(draft.add(slot))
    assert settle(draft, [presence(slot)]) == []
    assert item.target in all_items(draft.top)
    assert item.target.slot.row.id == "tid/4020/1"
