import io

import pytest

import iodc
from iodc_codegen.schema import model as m
from tests.tiny import SOP_CLASS, brief, compiled, item, macro, module, row

ICONS = "IconImageSequence"


@pytest.mark.parametrize(
    ("type_", "absent", "empty"),
    [
        ("1", ["type1-missing Modality"], ["type1-empty Modality"]),
        ("2", ["type2-missing Modality"], []),
        ("3", [], []),
    ],
)
def test_a_type_says_whether_absent_and_empty_are_errors(type_, absent, empty):
    check = compiled(module("main", row("Modality", type_)))
    assert brief(check()) == absent
    assert brief(check(Modality="")) == brief(check(Modality="  ")) == empty
    assert check(Modality="CT") == []


def test_a_number_whose_bytes_are_spaces_or_zero_is_a_value():
    check = compiled(module("main", row("Rows", "1")))
    assert check(Rows=0x2020) == check(Rows=0) == []


def test_a_finding_gives_the_condition_and_the_values_that_decided_it():
    conditional = row("Columns", "1C", required_if="Rows > 1")
    (finding,) = compiled(module("main", row(ICONS, "3", row("Rows"), conditional)))(
        **{ICONS: [item(Rows=1), item(Rows=7)]}
    )
    assert (finding.path, finding.tag, finding.table) == (
        f"{ICONS}[2]",
        0x00280011,
        "PS3.3 Table T-main",
    )
    assert finding.message.endswith("required if Rows is greater than 1 (here Rows is 7)")


def test_a_deciding_value_that_could_identify_a_patient_is_hidden():
    conditional = row("Rows", "1C", required_if="has_value(PatientName)")
    (finding,) = compiled(module("main", row("PatientName"), conditional))(PatientName="Doe^Jo")
    assert "Doe" not in finding.message


def test_a_1c_value_must_not_be_empty_even_if_its_condition_is_unknown():
    check = compiled(module("main", row("Modality", "1C", required_if="unknown")))
    assert brief(check(Modality="")) == ["type1c-empty Modality"]


@pytest.mark.parametrize(
    ("otherwise", "expected"), [("False", ["not-allowed Rows"]), ("True", []), ("unknown", [])]
)
def test_a_false_condition_forbids_unless_something_may_allow(otherwise, expected):
    check = compiled(module("main", row("Rows", "1C", required_if="False", otherwise=otherwise)))
    assert brief(check(Rows=1)) == expected


def test_a_second_module_that_allows_the_attribute_wins_over_an_unmet_condition():
    check = compiled(module("a", row("Rows", "1C", required_if="False")), module("b", row("Rows")))
    assert check(Rows=1) == []


def test_an_outright_ban_wins_over_a_second_module():
    check = compiled(module("a", row("Rows", forbidden_if="True")), module("b", row("Rows")))
    assert brief(check(Rows=1)) == ["not-allowed Rows"]


def test_two_modules_that_miss_one_attribute_give_the_stricter_finding_only():
    check = compiled(module("a", row("Rows", "2")), module("b", row("Rows", "1")))
    assert brief(check()) == ["type1-missing Rows"]


def test_an_override_reaches_the_macro_that_the_module_includes():
    tables = module("a", m.Include("inner")), macro("inner", row("Rows", "1"))
    assert compiled(*tables, module("b", row("Rows", overrides=("a",))))() == []


def test_item_counts_leave_an_empty_sequence_to_its_type():
    check = compiled(module("main", row(ICONS, "2", row("Rows"), items=m.ItemCount(2, 3))))
    counts = {n: brief(check(**{ICONS: [item(Rows=1)] * n})) for n in range(5)}
    assert [n for n, findings in counts.items() if findings == [f"item-count {ICONS}"]] == [1, 4]


def test_enumerated_values_bind_and_defined_terms_do_not():
    sets = m.ValueSet("enumerated", ("A",), position=1), m.ValueSet("defined", ("B",), position=2)
    check = compiled(module("main", row("ImageType", value_sets=sets)))
    assert check(ImageType=["A", "B", "C"]) == []
    assert [finding.severity for finding in check(ImageType=["B", "B"])] == ["error"]
    assert [finding.severity for finding in check(ImageType=["A", "A"])] == ["note"]


def test_a_term_that_a_more_specific_module_lists_gets_no_note():
    general = module("a", row("Modality", value_sets=(m.ValueSet("defined", ("CT",)),)))
    specific = module("b", row("Modality", value_sets=(m.ValueSet("enumerated", ("NEW",)),)))
    assert compiled(general, specific)(Modality="NEW") == []


def test_a_rule_does_not_repeat_an_error_on_the_same_value():
    rows = row("Rows", value_sets=(m.ValueSet("enumerated", (1, 2)),))
    rule = m.Rule("odd", "{Rows} is even", "1", "Rows % 2 == 1", "Rows", tables=("main",))
    check = compiled(module("main", rows), rules=[rule])
    assert brief(check(Rows=4)) == ["enumerated-value Rows"]
    assert [finding.message for finding in check(Rows=2)] == ["2 is even"]


def test_an_attribute_is_foreign_where_no_table_defines_it():
    check = compiled(module("main", row(ICONS, "3", row("Rows"))))
    findings = check(Rows=1, **{ICONS: {"Rows": 1, "PatientName": "A^B"}})
    assert sorted((f.rule, f.severity, f.path, f.keyword) for f in findings) == [
        ("foreign-attribute", "warning", "", "Rows"),
        ("foreign-attribute", "warning", f"{ICONS}[1]", "PatientName"),
    ]


def test_a_sequence_that_two_modules_define_has_the_attributes_of_both():
    tables = module("a", row(ICONS, "3", row("Rows"))), module("b", row(ICONS, "3", row("Columns")))
    assert compiled(*tables)(**{ICONS: {"Rows": 1, "Columns": 1}}) == []


def test_a_conditional_include_applies_only_when_its_condition_is_true():
    include = m.Include("inner", m.Condition("Rows == 1"))
    check = compiled(module("main", row("Rows"), include), macro("inner", row("Columns", "1")))
    assert brief(check(Rows=1)) == ["type1-missing Columns"]
    assert check(Rows=2) == check(Rows=None) == []


def test_tables_may_include_each_other():
    even = macro("even", row("Rows", "1"), m.Include("odd"))
    odd = macro("odd", row("ContentSequence", "3", m.Include("even")))
    check = compiled(module("main", m.Include("odd")), even, odd)
    (finding,) = check(ContentSequence={"Rows": 1, "ContentSequence": {}})
    assert finding.path == "ContentSequence[1].ContentSequence[1]"


def test_each_repeating_group_is_checked_apart():
    check = compiled(module("main", row("OverlayRows", "1"), row("OverlayColumns", "1")))
    dataset = item()
    for tag in (0x60000010, 0x60000011, 0x60040010):
        dataset.add_new(tag, "US", 1)
    assert [(f.rule, f.tag) for f in check(dataset)] == [("type1-missing", 0x60040011)]


def test_a_private_attribute_is_found_in_the_block_of_its_creator():
    dose = m.DataElement("0029xx01", "AcmeDose", "Dose", "US", "1", creator="ACME")
    check = compiled(module("main", row("AcmeDose", "1")), elements=[dose])
    dataset = item()
    dataset.private_block(0x0029, "OTHER", create=True).add_new(1, "US", 1)
    assert brief(check(dataset)) == ["type1-missing AcmeDose"]
    dataset.private_block(0x0029, "ACME", create=True).add_new(1, "US", 1)
    assert check(dataset) == []


def test_an_item_that_repeats_byte_for_byte_is_judged_in_each_of_its_places():
    inner = row(ICONS, "3", row("Modality"), row("Columns", "1C", required_if="Rows == 2"))
    check = compiled(module("main", row("ContentSequence", "3", row("Rows"), inner)))
    items = [item(Rows=rows, **{ICONS: {"Modality": "CT"}}) for rows in (1, 2, 1, 2)]
    file = io.BytesIO()
    item(SOPClassUID=SOP_CLASS, ContentSequence=items).save_as(file, implicit_vr=True)
    report = iodc.validate(file.getvalue(), validators=check.folder)
    assert [(f.path, f.count) for f in report.findings if f.keyword == "Columns"] == [
        (f"ContentSequence[2].{ICONS}[1]", 2)
    ]


def test_a_character_set_that_is_itself_encoded_as_text_does_not_loop():
    check = compiled(module("main", row("Rows", "1C", required_if='PatientName == "A"')))
    name = {"vr": "PN", "Value": [{"Alphabetic": "é"}]}
    data = {"00080005": {"vr": "LO", "Value": ["é"]}, "00100010": name}
    data["00080016"] = {"vr": "UI", "Value": [SOP_CLASS]}
    assert iodc.validate(data, validators=check.folder).iod == "Tiny"
