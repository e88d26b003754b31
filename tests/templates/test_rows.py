"""What each column of a template demands (PS3.16 6)."""

from functools import partial

import pytest

from tests.templates.trees import (
    Compiled,
    box,
    code,
    coded,
    ev,
    item,
    number,
    reference,
    row,
    template,
    text,
)


@pytest.fixture
def compiled(tmp_path):
    return partial(Compiled, tmp_path)


def test_a_mandatory_row_is_demanded_only_below_an_item_that_is_there(compiled):
    check = compiled(template(row(1, "CONTAINER", "a", "U", row(2, "TEXT", "b", "M"))))
    assert check() == []
    assert check(box("a")) == ["1/2/required"]
    assert check(box("a", text("b"))) == []


def test_two_missing_rows_are_two_findings_and_one_row_in_many_places_is_one(compiled):
    inner = row(2, "TEXT", "b", "M"), row(3, "TEXT", "c", "M")
    check = compiled(template(row(1, "CONTAINER", "a", "U", *inner, vm="1-n")))
    found = check.findings(box("a"), box("a", text("c")), box("a"))
    assert {e.requirement: e.count for e in found} == {"tid/1/2/required": 3, "tid/1/3/required": 2}


def test_if_allows_the_item_otherwise_and_iff_does_not(compiled):
    holds = 'value_is(row("1"), "L", "T")'
    check = compiled(
        template(
            row(1, "CODE", "a", "M"),
            row(2, "TEXT", "b", "MC", required_if=holds),
            row(3, "TEXT", "c", "MC", required_if=holds, forbidden_if=f"not {holds}"),
        )
    )
    assert check(coded("a", "L")) == ["1/2/required", "1/3/required"]
    assert check(coded("a", "R"), text("b"), text("c")) == ["1/3/allowed"]


def test_a_condition_on_a_row_that_is_at_fault_is_unknown(compiled):
    barred = 'not value_is(row("1"), "L", "T")'
    check = compiled(
        template(
            row(1, "CODE", "a", "M", values="DCID 1"),
            row(2, "TEXT", "b", "UC", forbidden_if=barred),
        )
    )
    assert check(text("b")) == ["1/1/required"]
    assert check(coded("a", "x"), text("b")) == ["1/1/value"]


def exclusive(number, concept, *others):
    rows = f"row({', '.join(f'{chr(34)}{each}{chr(34)}' for each in others)})"
    formulas = {"required_if": f"absent({rows})", "forbidden_if": f"present({rows})"}
    return row(number, "TEXT", concept, "MC", **formulas)


def test_exclusive_rows_give_one_finding_for_none_and_one_for_several(compiled):
    check = compiled(
        template(exclusive(1, "a", 2, 3), exclusive(2, "b", 1, 3), exclusive(3, "c", 1, 2))
    )
    assert check() == ["1/1/required"]
    assert check(text("b")) == []
    assert check(text("a"), text("b"), text("c")) == ["1/1/allowed"]


def test_the_multiplicity_has_two_ends(compiled):
    check = compiled(template(row(1, "TEXT", "a", vm="2-3"), extensible=True))
    assert [check(*[text("a")] * n) for n in range(5)] == [[], ["1/1/count"], [], [], ["1/1/count"]]


@pytest.mark.parametrize(
    ("values", "value", "expected"),
    [
        ("DCID 1", "L", []),
        ("DCID 1", "R", []),
        ("DCID 1", "x", ["1/1/value"]),
        ("DCID 1", "L^99X", ["1/1/value"]),
        ("DCID 3", "x", ["!1/1/value"]),
        ("BCID 1", "x", []),
        ("DCID 4", "x", []),
        ("DCID 99", "x", []),
        ("[DCID 1, DCID 3]", "a", []),
        (ev("L"), "R", ["1/1/value"]),
        (ev("L").replace("EV", "DT"), "R", ["!1/1/value"]),
        ("$NotGiven", "x", []),
        ("DCID 1", "G-A101^SRT", []),
        ("DCID 1", "G-A101^SNM3", []),
        ("DCID 1", "T-04000^SRT", ["1/1/value"]),
        ("DCID 1", "T-99999^SRT", []),
        ("DCID 1", "gone^DCM", []),
    ],
)
def test_a_value_is_an_error_only_outside_a_closed_set(compiled, values, value, expected):
    assert compiled(template(row(1, "CODE", "a", values=values)))(coded("a", value)) == expected


def test_the_other_code_for_the_litre_is_a_warning(compiled):
    check = compiled(template(row(1, "NUM", "a", units=ev("mmol/l"))))
    assert check(number("a", units="mmol/L")) == ["?1/1/units"]
    assert check(number("a", units="mmol/dL")) == ["1/1/units"]


def test_units_are_checked_where_there_is_a_number(compiled):
    check = compiled(template(row(1, "NUM", "a", units=ev("mm"))))
    assert check(number("a", units="cm")) == ["1/1/units"]
    assert check(number("a")) == check(item("NUM", "a", MeasuredValueSequence=[])) == []


@pytest.mark.parametrize(
    ("reason", "expected"), [("fail", []), ("unknown", ["1/1/measured"]), ("x", ["?1/1/measured"])]
)
def test_a_mandatory_number_may_be_left_out_only_for_a_failure(compiled, reason, expected):
    empty = item(
        "NUM", "a", MeasuredValueSequence=[], NumericValueQualifierCodeSequence=[code(reason)]
    )
    assert compiled(template(row(1, "NUM", "a", "M")))(empty) == expected


def test_an_extensible_template_allows_an_unknown_item_but_no_broken_known_one(compiled):
    rows = row(1, "TEXT", "a"), row(2, "CODE", "DCID 3")
    check = compiled(template(*rows, extensible=True))
    assert check(text("x"), box("y", text("a", relationship="HAS PROPERTIES"))) == []
    assert check(text("b")) == ["1/2/type"]
    assert check(number("a")) == ["1/1/type"]
    assert check(text("a", relationship="HAS OBS CONTEXT")) == ["1/1/relationship"]
    assert compiled(template(*rows))(text("x")) == ["1/closed"]


def test_a_concept_modifier_may_be_added_to_any_template(compiled):
    check = compiled(template(row(1, "TEXT", "a")))
    assert check(text("a", coded("x", "y", relationship="HAS CONCEPT MOD"))) == []
    assert check(text("a", coded("x", "y", relationship="HAS PROPERTIES"))) == ["1/closed"]


def test_an_item_with_another_name_in_the_place_of_a_missing_one_is_one_fault(compiled):
    assert compiled(template(row(1, "TEXT", "a", "M")))(text("x")) == ["1/1/concept"]


def test_another_code_may_stand_for_a_defined_term(compiled):
    rows = row(1, "TEXT", ev("a").replace("EV", "DT"), "M")
    assert compiled(template(rows, extensible=True))(text("x")) == ["!1/1/concept"]


def test_a_retired_code_may_stand_for_a_missing_row_of_its_form(compiled):
    check = compiled(template(row(1, "TEXT", "a", "M"), row(2, "CODE", "b", "M")))
    assert check(text("gone^DCM")) == check(text("X-00000^SRT")) == ["1/2/required"]


def test_below_a_retired_code_with_the_rows_meaning_faults_are_warnings(compiled):
    check = compiled(template(row(1, "CONTAINER", "a", "M", row(2, "TEXT", "b", "M"))))
    assert check(box("old^DCM")) == ["?1/2/required"]


def test_a_reference_is_matched_by_its_target(compiled):
    check = compiled(template(row(1, "TEXT", "a"), row(2, "TEXT", "a", "M", by_reference=True)))
    assert check.rows(text("a"), reference(1, 1)) == ["1/1", "1/2"]
    assert check(text("a")) == ["1/2/required"]
    assert check(reference(1, 7)) == check(reference(1, 1)) == []  # PS3.3's rules report these.


def test_order_counts_only_where_the_template_says_so(compiled):
    rows = row(1, "TEXT", "a"), row(2, "TEXT", "b")
    assert compiled(template(*rows))(text("b"), text("a")) == []
    check = compiled(template(*rows, ordered=True, extensible=True))
    assert check(text("b"), text("a")) == ["1/1/order"]
    assert check(text("x"), text("a"), text("y"), text("b")) == []


def test_order_and_extensibility_are_each_templates_own(compiled):
    inner = row(1, "CONTAINER", "a", "M", row(2, "TEXT", "b"), row(3, "TEXT", "c"))
    check = compiled(template(row(1, 2), ordered=True), template(inner, extensible=True))
    assert check(box("a", text("c"), text("x"), text("b"))) == []
    assert check(box("a"), text("x")) == ["1/closed"]


def test_an_ordered_template_does_not_mingle_with_the_one_that_includes_it(compiled):
    inner = template(row(1, "TEXT", "a"), row(2, "TEXT", "b"), ordered=True)
    check = compiled(template(row(1, 2), row(2, "TEXT", "c")), inner)
    assert check(text("c"), text("a"), text("b")) == []
    assert check(text("a"), text("c"), text("b")) == ["?2/2/order"]


def test_a_mandatory_include_may_be_empty_if_its_rows_may(compiled):
    outer = template(row(1, 2, None, "M"))
    assert compiled(outer, template(row(1, "TEXT", "a")))() == []
    assert compiled(outer, template(row(1, "TEXT", "a", "M"), row(2, "TEXT", "b", "M")))() == [
        "1/1/required"
    ]


def test_an_include_gives_its_relationship_to_rows_without_one(compiled):
    inner = template("{row: 1, type: TEXT, requirement: M, concept: " + ev("a") + "}")
    check = compiled(template(row(1, 2, relationship="HAS OBS CONTEXT")), inner)
    assert check(text("a", relationship="HAS OBS CONTEXT")) == []
    assert check(text("a")) == ["2/1/relationship"]


def test_a_parameter_passes_down_one_level_only(compiled):
    top = template(row(1, 2, arguments="{Side: DCID 1}"))
    last = template(row(1, "CODE", "a", values="$Side"))
    assert compiled(top, template(row(1, 3)), last)(coded("a", "x")) == []
    passing = template(row(1, 3, arguments="{Side: $Side}"))
    assert compiled(top, passing, last)(coded("a", "x")) == ["3/1/value"]


def test_a_default_stands_for_a_parameter_that_is_not_given(compiled):
    inner = template(row(1, "CODE", "a", values="$Side", default="DCID 1"))
    assert compiled(template(row(1, 2)), inner)(coded("a", "x")) == ["2/1/value"]
    assert compiled(template(row(1, 2, arguments="{Side: BCID 3}")), inner)(coded("a", "x")) == []


def test_an_argument_may_be_the_value_of_a_row(compiled):
    inner = template(row(1, "CONTAINER", "b", "M", row(2, "TEXT", "c", values="$Name")))
    check = compiled(template(row(1, "TEXT", "a"), row(2, 2, arguments="{Name: row 1}")), inner)
    named = box("b", text("c", TextValue="one"))
    assert check(text("a", TextValue="one"), named) == check(named) == []
    assert check(text("a", TextValue="two"), named) == ["2/2/value"]


def test_a_baseline_include_gives_warnings_at_most(compiled):
    inner = template(row(1, "CONTAINER", "a", "M", row(2, "TEXT", "b", "M")))
    assert compiled(template(row(1, 2, None, "M", baseline=True)), inner)(box("a")) == [
        "?2/2/required"
    ]


def test_a_finding_names_the_position_the_concept_and_the_row_but_no_value(compiled):
    check = compiled(template(row(1, "CONTAINER", "a", "U", row(2, "CODE", "b", values="DCID 1"))))
    content = box("a", text("SECRET"), coded("b", "SECRET"))
    assert [each.message for each in check.findings(content)] == [
        "item 1.1.1 (<hidden>) is in no row of TID 1, which is not extensible",
        'item 1.1.2 (b, T, "Name of b") has the value <hidden>; TID 1 row 2 allows only CID 1',
    ]
    assert all("SECRET" in each.message for each in check.findings(content, show_values=True))


def test_rows_nested_in_an_include_are_below_its_item_beside_its_own(compiled):
    nested = row(3, "TEXT", "c", "MC", required_if='present(row("1"))')
    last = row(4, "TEXT", "e", "MC", required_if='present(row("3"))')
    inner = template(row(1, "NUM", "b", "M", row(2, "TEXT", "d")), ordered=True)
    check = compiled(template(row(1, "TEXT", "a"), row(2, 2, None, "U", nested), last), inner)
    below = item("NUM", "b", text("c"), text("d"))
    assert check(text("a"), below, text("e")) == check(number("b")) == []
    assert check(text("a"), number("b")) == ["1/3/required"]
    assert check(below) == ["1/4/required"]


def test_an_include_by_reference_takes_references_to_such_items(compiled):
    inner = template(row(1, "CONTAINER", "a", "M", row(2, "TEXT", "b", "M")))
    check = compiled(template(row(1, 2), row(2, 2, None, "M", by_reference=True)), inner)
    assert check(box("a", text("b")), reference(1, 1)) == []
    assert check(box("a", text("b"))) == ["1/2/required"]


def test_where_an_include_and_its_row_disagree_either_relationship_may_be_meant(compiled):
    check = compiled(
        template(row(1, 2, relationship="HAS PROPERTIES")), template(row(1, "TEXT", "a"))
    )
    assert check(text("a", relationship="HAS PROPERTIES")) == ["?2/1/relationship"]
    assert check(text("a", relationship="INFERRED FROM")) == ["2/1/relationship"]


def test_a_message_gives_the_clause_that_decided_and_names_its_row(compiled):
    either = 'present(row("1")) or present(row("2"))'
    optional = row(1, "TEXT", "a"), row(2, "TEXT", "b")
    check = compiled(template(*optional, row(3, "TEXT", "c", "MC", required_if=either)))
    (finding,) = check.findings(text("b"))
    assert finding.message.endswith('row 3 is required if row 2 ("Name of b") is present')
