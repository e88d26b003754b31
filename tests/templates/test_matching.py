"""Which row an item is in, where several could be meant."""

from functools import partial

import pytest
from pydicom import Dataset

from iodc.templates import matching
from tests.templates.trees import Compiled, box, coded, ev, number, row, template, text


@pytest.fixture
def compiled(tmp_path):
    return partial(Compiled, tmp_path)


def declaring(tid):
    named = Dataset()
    named.MappingResource, named.TemplateIdentifier = "DCMR", tid
    return {"ContentTemplateSequence": [named]}


@pytest.fixture
def groups(compiled):
    """Two templates that start alike. The second takes any text, and the first needs a region."""
    region = row(2, "TEXT", "region", "M", checks="""['this.TextValue != "bad"']""")
    first = row(1, "CONTAINER", "group", "M", region, row(3, "NUM", "size", "U", units=ev("mm")))
    second = row(1, "CONTAINER", "group", "M", row(2, "TEXT", vm="1-n"))
    return compiled(
        template(row(1, 2, vm="1-n"), row(2, 3, vm="1-n")),
        template(first, extensible=True),
        template(second, extensible=True),
    )


def test_templates_that_start_alike_are_told_by_what_is_below(groups):
    content = box("group", text("x")), box("group", text("region")), box("group")
    assert groups.rows(*content) == ["3/1", "2/1", "3/1"]


def test_a_fault_is_a_warning_if_the_rows_of_another_template_take_the_items(groups):
    assert groups(box("group", text("region", TextValue="bad"))) == ["?2/2/check"]


def test_extending_another_template_excuses_nothing(groups):
    assert groups(box("group", text("region"), number("size", units="cm"))) == ["2/3/units"]


def test_a_container_that_names_its_template_is_held_to_it(groups):
    assert groups(box("group", text("region", TextValue="bad"), **declaring("2"))) == ["2/2/check"]
    assert groups(box("group", text("x"), **declaring("2"))) == ["2/2/required"]
    assert groups(box("group", text("region", TextValue="bad"), **declaring("3"))) == []


def test_a_fixed_value_below_tells_two_includes_of_one_template_apart(compiled):
    section = row(
        1,
        "CONTAINER",
        "s",
        "M",
        row(2, "CODE", "site", "M", values="$Site"),
        row(3, "NUM", "$Size", units="$Units"),
    )
    left = f"{{Site: {ev('L')}, Size: {ev('x')}, Units: {ev('mm')}}}"
    right = f"{{Site: {ev('R')}, Size: {ev('y')}, Units: {ev('cm')}}}"
    check = compiled(
        template(row(1, 2, arguments=left), row(2, 2, arguments=right)),
        template(section, extensible=True),
    )
    assert check(box("s", coded("site", "R"), number("x", units="m"))) == []
    assert check(box("s", coded("site", "R"), number("y"))) == ["2/3/units"]


@pytest.mark.parametrize(("extensible", "expected"), [(True, "?2/1/concept"), (False, "2/2/value")])
def test_a_section_for_another_site_may_be_an_addition(compiled, extensible, expected):
    modifier = {"relationship": "HAS CONCEPT MOD"}
    section = row(1, "CONTAINER", "s", "M", row(2, "CODE", "site", "M", values="$Site", **modifier))
    outer = template(row(1, 2, arguments=f"{{Site: {ev('L')}}}"), extensible=extensible)
    assert compiled(outer, template(section))(box("s", coded("site", "x", **modifier))) == [
        expected
    ]


def test_alike_items_shift_past_an_optional_row_to_fill_the_mandatory_ones(compiled):
    rows = [row(number, "TEXT", "a", "U" if number == 9 else "M") for number in range(1, 13)]
    found = compiled(template(*rows, ordered=True)).rows(*[text("a")] * 11)
    assert found == [f"1/{number}" for number in range(1, 13) if number != 9]


def test_modifiers_alone_do_not_bring_in_an_optional_include(compiled):
    modifier = {"relationship": "HAS CONCEPT MOD"}
    inner = row(1, "CODE", "site", values="DCID 1", **modifier), row(2, "NUM", "size", "M")
    check = compiled(template(row(1, 2)), template(*inner))
    assert check(coded("site", "L", **modifier)) == []
    assert check(coded("site", "x", **modifier)) == ["2/1/value"]


def test_of_rows_that_share_a_concept_an_item_takes_the_one_that_needs_it(compiled):
    check = compiled(template(row(1, "TEXT", "a"), row(2, "TEXT", "b"), row(3, "TEXT", "a", "M")))
    assert check.rows(text("a")) == ["1/3"]
    assert check.rows(text("a"), text("a")) == ["1/1", "1/3"]
    assert check(text("a"), text("a"), text("a")) == ["1/1/count"]


def test_a_condition_on_rows_above_chooses_among_rows_that_share_a_concept(compiled):
    def when(value):
        return {"forbidden_if": f'not value_is(row_of("1", "1"), "{value}", "T")'}

    inner = row(2, "TEXT", "a", "UC", **when("L")), row(3, "TEXT", "a", "UC", **when("R"))
    check = compiled(
        template(row(1, "CODE", "side"), row(2, 2)), template(row(1, "CONTAINER", "c", "M", *inner))
    )
    assert check(coded("side", "R"), box("c", text("a"))) == []
    assert check(coded("side", "x"), box("c", text("a"))) == ["2/2/allowed"]


def test_a_repeat_that_only_a_row_for_any_concept_takes_is_a_warning(compiled):
    check = compiled(template(row(1, "TEXT", "a"), row(2, "TEXT", vm="1-n")))
    assert check(text("a"), text("a")) == ["?1/1/concept"]


def test_an_item_outside_an_extensible_group_may_be_an_extension(compiled):
    rows = row(1, "NUM", "DCID 3", units=ev("mm"))
    check = compiled(template(rows, extensible=True))
    assert check(number("x", units="cm")) == []
    assert check(number("x"), number("a")) == []
    assert check(number("a", units="cm")) == ["1/1/units"]


def observers(compiled, ordered):
    one = template(
        row(1, "TEXT", "name", "M"),
        row(2, "TEXT", "role"),
        row(3, "TEXT", "id", "M"),
        ordered=ordered,
    )
    return compiled(template(row(1, 2, vm="1-n")), one)


def test_a_repeated_include_begins_anew_where_its_rows_do(compiled):
    check = observers(compiled, ordered=True)
    name, role, id_ = text("name"), text("role"), text("id")
    assert check(name, id_, name, role, id_) == []
    assert check(name, name, id_) == ["2/3/required"]
    assert check(name, id_, role) == ["2/2/order"]


def test_without_order_the_invocations_of_an_include_may_mingle(compiled):
    check = observers(compiled, ordered=False)
    assert check(*[text("name")] * 3, *[text("id")] * 3) == []
    assert check(*[text("name")] * 3, *[text("id")] * 2) == ["2/3/required"]


def test_rows_that_exclude_each_other_make_two_invocations(compiled):
    one = template(
        row(1, "TEXT", "a", "UC", forbidden_if='present(row("2"))'),
        row(2, "TEXT", "b", "UC", forbidden_if='present(row("1"))'),
    )
    assert compiled(template(row(1, 2, vm="1-n")), one)(text("a"), text("b")) == []
    assert compiled(template(row(1, 2)), one)(text("a"), text("b")) == ["2/1/allowed"]


def test_alike_rows_that_recur_cost_no_more_than_the_depth(compiled, monkeypatch):
    below = row(2, 1), row(3, 1), row(4, "TEXT", "a", "M")
    check = compiled(template(row(1, "CONTAINER", "c", "M", *below)))
    judged, judge = [], matching.judge
    monkeypatch.setattr(matching, "judge", lambda reading: judged.append(1) or judge(reading))
    content = box("c")
    for _ in range(25):
        content = box("c", content)
    assert [each.count for each in check.findings(content)] == [26]
    assert len(judged) < 100


def test_added_items_may_stand_anywhere_though_a_later_row_could_take_them(compiled):
    rows = row(1, "TEXT", "first"), row(2, "TEXT", "DCID 3", vm="1-n")
    check = compiled(template(*rows, ordered=True, extensible=True))
    assert not [e for e in check(text("x"), text("y"), text("first")) if e[0] != "!"]
    assert check(text("a"), text("first")) == ["1/1/order"]


def test_several_items_move_to_the_row_that_keeps_the_order(compiled):
    rows = (
        row(1, "CONTAINER", "a", vm="1-n"),
        row(2, "TEXT", "b"),
        row(3, "CONTAINER", "a", vm="1-n"),
    )
    added = coded("x", "y", relationship="HAS CONCEPT MOD")
    content = [text("b"), *[box("a", added)] * 200]
    assert compiled(template(*rows, ordered=True)).rows(*content) == ["1/2", *["1/3"] * 200]


def test_the_first_items_of_all_invocations_may_come_before_the_rest(compiled):
    def iff(value):
        holds = f'value_is(row("1"), "{value}", "T")'
        return {"required_if": holds, "forbidden_if": f"not {holds}"}

    kinds = row(2, 3, None, "MC", **iff("L")), row(3, "TEXT", "id", "MC", **iff("R"))
    check = compiled(
        template(row(1, 2, vm="1-n"), ordered=True),
        template(row(1, "CODE", "type", "M"), *kinds, ordered=True),
        template(row(1, "TEXT", "name", "M"), row(2, "TEXT", "role"), ordered=True),
    )
    types = coded("type", "L"), coded("type", "L")
    assert check(*types, text("name"), text("role"), text("name")) == []
    assert check(*types, text("name")) == ["2/2/required"]


def test_a_broken_item_is_blamed_in_the_mandatory_row_that_names_it(compiled):
    named = row(1, "CONTAINER", "a", "M", row(2, "TEXT", "t", "M"))
    assert compiled(template(named, row(3, "CONTAINER", "BCID 3")))(box("a")) == ["1/2/required"]
