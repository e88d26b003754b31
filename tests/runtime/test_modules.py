from dataclasses import replace

import pytest

from iodc_codegen.schema.model import Condition, Include, ValueSet
from tests.tiny import brief, compiled, macro, module, row, use

EXTRA = module("extra", row("Rows", "1"), row("Columns", "1"), row("Modality"))


def test_an_optional_module_is_checked_only_when_it_shows():
    check = compiled(EXTRA, uses=[use("extra", "U")])
    assert check() == []
    assert brief(check(Rows=1, Modality="CT")) == ["type1-missing Columns"]


def test_an_attribute_of_a_mandatory_module_does_not_show_an_optional_one():
    check = compiled(module("main", row("Rows")), EXTRA, uses=[use("extra", "U")])
    assert check(Rows=1) == []


def test_an_attribute_that_two_optional_modules_share_shows_neither():
    other = module("other", row("Rows"), row("StudyID", "1"))
    asks = module("main", row("PatientName", "2C", required_if="module_present(extra)"))
    check = compiled(asks, EXTRA, other, uses=[use("extra", "U"), use("other", "U")])
    assert brief(check(Rows=1, list_unknown=True)) == ["undecided PatientName"]


def test_a_required_module_that_is_wholly_absent_is_one_finding():
    main = module("main", row("StudyID"))
    check = compiled(main, EXTRA, uses=[use("extra", "C", "present(StudyID)")])
    (finding,) = check(StudyID="1")
    assert finding.rule == "module-missing"
    assert "Rows, Columns: required if StudyID is present" in finding.message


def test_a_module_whose_condition_is_false_is_a_warning():
    (finding,) = compiled(EXTRA, uses=[use("extra", "C", "False")])(Modality="CT")
    assert (finding.rule, finding.severity) == ("module-not-allowed", "warning")


def test_a_module_that_nothing_can_show_still_makes_its_attributes_at_home():
    main = module("main", row("IconImageSequence", "3", row("Rows")))
    extra = module("extra", row("IconImageSequence", "3", row("Columns")))
    assert compiled(main, extra, uses=[use("extra", "U")])(IconImageSequence={"Columns": 1}) == []


def test_a_module_whose_condition_is_false_makes_nothing_at_home():
    main = module("main", row("Modality"), row("IconImageSequence", "3", row("Rows")))
    extra = module("extra", row("IconImageSequence", "3", row("Columns")))
    check = compiled(main, extra, uses=[use("extra", "C", 'Modality == "MR"')])
    assert check(Modality="MR", IconImageSequence={"Columns": 1}) == []
    found = check(Modality="CT", IconImageSequence={"Columns": 1})
    assert brief(found) == ["foreign-attribute Columns"]


def optional(*rows, beside=()):
    return compiled(*beside, module("extra", *rows), uses=[use("extra", "U")])


def test_what_a_module_lacks_beside_a_stray_attribute_is_one_warning():
    (finding,) = compiled(EXTRA, uses=[use("extra", "U")])(Modality="CT")
    assert (finding.rule, finding.severity) == ("module-incomplete", "warning")
    assert finding.message == (
        "Modality is present, but the Extra Module, if it is meant, lacks Rows, Columns"
    )
    assert (finding.module, finding.expected.values) == ("extra", ("Rows", "Columns"))


@pytest.mark.parametrize(
    ("there", "lacking", "rule"),
    [
        ("1", "1", "type1-missing"),
        ("1", "2", "type2-missing"),
        ("2", "1", "module-incomplete"),
        ("2", "2", "type2-missing"),
        ("1C", "2", "module-incomplete"),
        ("1C", "1C", "type1c-missing"),
        ("2C", "1C", "type1c-missing"),
        ("3", "1C", "module-incomplete"),
    ],
)
def test_only_an_attribute_of_its_strictest_type_proves_a_module(there, lacking, rule):
    rows = [
        row(keyword, type_, required_if="True" if "C" in type_ else None)
        for keyword, type_ in (("Rows", there), ("Columns", lacking))
    ]
    assert brief(optional(*rows, row("Modality"))(Rows=1, Modality="CT")) == [f"{rule} Columns"]


@pytest.mark.parametrize(
    ("lacking", "rule"),
    [("1", "module-incomplete"), ("2", "module-incomplete"), ("1C", "type1c-missing")],
)
def test_one_attribute_alone_proves_no_module_that_always_needs_another(lacking, rule):
    other = row("Columns", lacking, required_if="present(Rows)" if "C" in lacking else None)
    assert brief(optional(row("Rows", "1"), other)(Rows=1)) == [f"{rule} Columns"]


def test_an_attribute_of_an_included_macro_proves_a_module():
    size = macro("size", row("Rows", "1"), row("Columns"))
    check = optional(Include("size"), row("StudyID", "2"), beside=[size])
    assert brief(check(Rows=1, Columns=1)) == ["type2-missing StudyID"]
    assert brief(check(StudyID="1")) == ["module-incomplete Rows"]


def test_an_attribute_of_a_mandatory_module_proves_no_other():
    check = optional(*EXTRA.rows, beside=[module("main", row("Rows"))])
    assert brief(check(Rows=1, Modality="CT")) == ["module-incomplete Columns"]


def test_a_shared_attribute_proves_a_module_unless_the_other_is_shown_too():
    other = module("other", row("Rows"), row("StudyID"))
    check = compiled(EXTRA, other, uses=[use("extra", "U"), use("other", "U")])
    assert brief(check(Rows=1, Modality="CT")) == ["type1-missing Columns"]
    assert brief(check(Rows=1, Modality="CT", StudyID="1")) == ["module-incomplete Columns"]


def test_a_required_module_needs_no_proof():
    found = compiled(EXTRA, uses=[use("extra", "C", "fact(sunny)")])
    assert brief(found(Modality="CT")) == ["module-incomplete Rows"]
    assert brief(found(Modality="CT", facts={"sunny": True})) == [
        "type1-missing Rows",
        "type1-missing Columns",
    ]


def test_what_a_mandatory_module_lacks_too_stays_an_error_and_is_not_told_twice():
    error, warning = optional(*EXTRA.rows, beside=[module("main", row("Rows", "2"))])(Modality="CT")
    assert (error.rule, warning.expected.values) == ("type2-missing", ("Columns",))


def test_each_unproven_module_has_its_own_warning():
    other = module("other", row("PatientID", "1"), row("StudyID"))
    check = compiled(EXTRA, other, uses=[use("extra", "U"), use("other", "U")])
    assert [each.module for each in check(Modality="CT", StudyID="1")] == ["extra", "other"]


def test_values_and_items_of_an_unproven_module_are_checked():
    listed = row("Modality", value_sets=(ValueSet("enumerated", ("MR",)),))
    check = optional(row("Rows", "1"), listed, row("IconImageSequence", "3", row("Columns", "1")))
    assert sorted(brief(check(Modality="CT", IconImageSequence={"PatientName": "A^B"}))) == [
        "enumerated-value Modality",
        "foreign-attribute PatientName",
        "module-incomplete Rows",
        "type1-missing Columns",
    ]


def test_a_stray_attribute_is_not_bound_by_its_type():
    check = optional(row("Rows", "1"), row("StudyID", "1C", required_if="fact(sunny)"))
    (finding,) = check(StudyID="", facts={"sunny": True})
    assert finding.message.endswith("lacks Rows, a value of StudyID")
    assert brief(check(StudyID="1", facts={"sunny": False})) == ["module-incomplete Rows"]


def test_an_unproven_module_does_not_allow_what_it_bars_itself():
    barred = row("StudyID", "1C", required_if="False")
    check = optional(*EXTRA.rows, barred, beside=[module("main", barred)])
    assert "not-allowed StudyID" in brief(check(Modality="CT", StudyID="1"))


def test_the_presence_of_an_unproven_module_is_unknown():
    asks = module("main", row("PatientName", "2C", required_if="module_present(extra)"))
    found = optional(*EXTRA.rows, beside=[asks])(Modality="CT", list_unknown=True)
    assert brief(found) == ["module-incomplete Rows", "undecided PatientName"]


def test_a_ban_on_a_module_is_an_error_only_if_it_is_proven():
    check = compiled(
        EXTRA, uses=[replace(use("extra", "U"), condition=Condition(forbidden_if="True"))]
    )
    assert brief(check(Modality="CT")) == ["module-not-allowed Modality"]
    assert brief(check(Rows=1, Columns=1)) == ["not-allowed Rows"]
