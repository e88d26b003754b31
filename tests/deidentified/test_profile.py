"""The profile `deidentified` beyond the rows of its table."""

import json

import pytest

from iodc.cli import main
from iodc_validators import SOP_CLASSES
from tests.deidentified.files import faults, findings, marked
from tests.rules.built import code, example, item

SAFE = "GEMS_ACQU_01"
"""Table E.3.10-1 has (0019,xx23) of this creator, and not (0019,xx99)."""


def with_private(dataset, *elements, creator=SAFE):
    block = dataset.private_block(0x0019, creator, create=True)
    for element in elements:
        block.add_new(element, "DS", 1)
    return dataset


def test_a_clean_file_has_only_the_list_and_the_caveat():
    found = findings(marked())
    assert {each.rule for each in found} == {"deid-review", "deid-limits"}
    (caveat,) = (each.message for each in found if each.rule == "deid-limits")
    assert "no proof of anonymity" in caveat
    assert "not look at pixels" in caveat


@pytest.mark.long
def test_what_an_iod_needs_is_never_to_be_removed():
    """An example holds nothing that its IOD does not need."""
    found = {iod: faults(marked(iod=iod)) for iod in set(SOP_CLASSES.values())}
    assert {rule for each in found.values() for rule, _ in each} <= {"deid-pixels"}


def test_a_dummy_may_stay_only_where_the_iod_needs_the_attribute():
    assert faults(marked(SeriesDate="20000101")) == [("deid-not-removed", "SeriesDate")]
    pet = marked(iod="positron_emission_tomography_image", SeriesDate="20000101")
    assert faults(pet) == []
    assert ("deid-review", "SeriesDate") in [(e.rule, e.keyword) for e in findings(pet)]


def test_a_file_without_an_iod_is_checked_for_all_that_does_not_hang_on_one():
    dataset = marked(SOPClassUID="2.25.1", PatientAddress="A", SeriesDate="20000101")
    assert faults(dataset) == [("deid-not-removed", "PatientAddress")]


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_malformed_value_must_go_too():
    assert faults(marked(PatientAge="old")) == [("deid-not-removed", "PatientAge")]


def test_the_user_may_name_an_option_or_deny_one():
    fact = "retain_patient_characteristics"
    assert faults(marked(PatientAge="030Y"), facts={fact: True}) == []
    claimed = marked("Pat. Chars.", PatientAge="030Y")
    assert faults(claimed, facts={fact: False}) == [("deid-not-removed", "PatientAge")]


def test_an_item_without_a_code_claims_nothing():
    dataset = marked(PatientAge="030Y")
    dataset.DeidentificationMethodCodeSequence += [
        item(),
        code("113108", "99OWN"),
        code("113108", ""),
    ]
    assert faults(dataset) == [("deid-not-removed", "PatientAge")]


def test_what_one_option_keeps_and_another_cleans_is_listed():
    found = findings(marked("Dev. Id.", "Modif. Dates", DateOfLastCalibration="20200101"))
    assert [e.rule for e in found if e.keyword == "DateOfLastCalibration"] == ["deid-review"]


DATES = "LongitudinalTemporalInformationModified"
METHODS = "DeidentificationMethodCodeSequence"


@pytest.mark.parametrize(
    ("options", "changes", "expected"),
    [
        ((), {"PatientIdentityRemoved": "NO"}, ("deid-marker", "PatientIdentityRemoved")),
        ((), {"PatientIdentityRemoved": ""}, ("deid-marker", "PatientIdentityRemoved")),
        ((), {METHODS: []}, ("deid-marker", METHODS)),
        ((), {METHODS: [], "DeidentificationMethod": "Ours"}, None),
        ((), {METHODS: [code("113110")]}, ("deid-unclaimed", METHODS)),
        ((), {DATES: "MODIFIED"}, ("deid-marker", DATES)),
        (("Full Dates",), {DATES: "MODIFIED"}, ("deid-marker", DATES)),
        (("Modif. Dates",), {DATES: "UNMODIFIED"}, ("deid-marker", DATES)),
        (("Full Dates", "Modif. Dates"), {}, ("deid-options", METHODS)),
        (("pixels",), {}, ("deid-marker", "BurnedInAnnotation")),
        (("pixels",), {"BurnedInAnnotation": "YES"}, ("deid-marker", "BurnedInAnnotation")),
        (("pixels",), {"BurnedInAnnotation": "NO"}, None),
        ((), {"BurnedInAnnotation": "YES"}, ("deid-pixels", "BurnedInAnnotation")),
        (("features",), {}, ("deid-marker", "RecognizableVisualFeatures")),
        ((), {"RecognizableVisualFeatures": "YES"}, ("deid-pixels", "RecognizableVisualFeatures")),
        ((), {"FileSetID": "A"}, ("deid-not-removed", "FileSetID")),
    ],
)
def test_the_markers(options, changes, expected):
    assert faults(marked(*options, **changes)) == ([expected] if expected else [])


def test_a_file_that_was_never_de_identified_lacks_the_markers():
    assert [keyword for _, keyword in faults(example("ct_image"))] == [
        "PatientIdentityRemoved",
        METHODS,
        DATES,
    ]


def test_a_dicomdir_keeps_its_group_and_needs_no_markers():
    assert faults(example("basic_directory")) == []


def test_without_the_option_even_a_safe_attribute_or_a_lone_creator_must_go():
    assert faults(with_private(marked(), 0x23)) == [("deid-private", 0x00191023)]
    assert faults(with_private(marked())) == [("deid-private", 0x00190010)]


def test_the_safe_list_goes_by_creator_in_any_block():
    dataset = with_private(marked("Safe Priv."), 0x23, creator="OTHER")
    assert faults(with_private(dataset, 0x23)) == [("deid-private-unlisted", 0x00191023)]
    dataset = with_private(marked("Safe Priv."), 0x23, 0x99)
    assert faults(dataset) == [("deid-private-unlisted", 0x00191099)]


def action(letter, element=0x99):
    given = item(IdentifyingPrivateElements=element, DeidentificationAction=letter)
    return {"DeidentificationActionSequence": [given]}


@pytest.mark.parametrize(
    ("status", "more", "rules"),
    [
        ("SAFE", {}, []),
        ("MIXED", {"NonidentifyingPrivateElements": [1, 0x99]}, []),
        ("MIXED", {"NonidentifyingPrivateElements": 1}, ["deid-private"]),
        ("UNSAFE", {}, ["deid-private"]),
        ("UNSAFE", action("X"), ["deid-private"]),
        ("UNSAFE", action("D"), ["deid-review"]),
    ],
)
def test_the_file_may_say_which_private_attributes_are_safe(status, more, rules):
    block = item(PrivateGroupReference=0x19, PrivateCreatorReference="OWN", **more)
    block.BlockIdentifyingInformationStatus = status
    dataset = marked("Safe Priv.", PrivateDataElementCharacteristicsSequence=[block])
    found = findings(with_private(dataset, 0x99, creator="OWN"))
    assert [each.rule for each in found if (each.tag or 0) >> 16 == 0x19] == rules


def test_the_files_own_word_overrules_the_safe_list():
    block = item(PrivateGroupReference=0x19, PrivateCreatorReference=SAFE, **action("X", 0x23))
    block.BlockIdentifyingInformationStatus = "UNSAFE"
    dataset = marked("Safe Priv.", PrivateDataElementCharacteristicsSequence=[block])
    assert faults(with_private(dataset, 0x23)) == [("deid-private", 0x00191023)]


def test_an_incomplete_description_of_a_block_makes_nothing_safe():
    block = item(PrivateGroupReference=0x19, PrivateCreatorReference="")
    block.BlockIdentifyingInformationStatus = "SAFE"
    dataset = marked("Safe Priv.", PrivateDataElementCharacteristicsSequence=[block])
    assert faults(with_private(dataset, 0x99)) == [("deid-private-unlisted", 0x00191099)]


def test_the_text_of_a_content_item_is_listed():
    content = [item(ValueType="TEXT", ConceptNameCodeSequence=[code("121030")], TextValue="N1")]
    dataset = marked("Clean Struct.", iod="comprehensive_sr", ContentSequence=content)
    (listed,) = (e for e in findings(dataset, show_values=True) if e.keyword == "TextValue")
    assert (listed.rule, "N1" in listed.message) == ("deid-review", True)


def test_what_a_private_sequence_holds_is_judged_on_its_own():
    dataset = marked("Safe Priv.")
    dataset.private_block(0x0019, "OWN", create=True).add_new(1, "SQ", [item(PatientAddress="A")])
    assert faults(dataset) == [("deid-not-removed", "PatientAddress")]


@pytest.mark.parametrize(
    ("options", "type_", "name", "must_go"),
    [
        (("Clean Struct.",), "TEXT", code("121022"), True),
        (("Clean Struct.",), "NUM", code("121022"), False),
        ((), "TEXT", code("121022"), False),
        (("Clean Struct.",), "DATE", code("126201"), True),
        (("Clean Struct.", "Full Dates"), "DATE", code("126201"), False),
        (("Clean Struct.",), "TEXT", code("F-02455", "SRT"), True),
    ],
)
def test_cleaned_content_has_no_item_that_must_go(options, type_, name, must_go):
    content = [item(ValueType=type_, ConceptNameCodeSequence=[name])]
    found = faults(marked(*options, iod="comprehensive_sr", ContentSequence=content))
    assert found == [("deid-content", "ConceptNameCodeSequence")] * must_go


@pytest.mark.parametrize("form", ["text", "lines", "json", "csv", "sarif", "junit", "html"])
def test_the_list_comes_once_and_no_value_is_shown(tmp_path, capsys, form):
    for number in (1, 2):
        dataset = marked(PatientName="Secret^A", PatientAddress="Secret Road", StudyID="Secret")
        dataset.SOPInstanceUID = f"2.25.{number}"
        (tmp_path / f"{number}.json").write_text(json.dumps(dataset.to_json_dict()))
    command = ["check", "--profile", "deidentified", str(tmp_path), "--format", form]
    assert main(command) == 1
    printed = capsys.readouterr().out
    assert "Secret" not in printed
    assert "no proof of anonymity" in printed
    if form in ("text", "lines"):
        assert (printed.count("PatientName"), printed.count("no proof")) == (1, 1)
    main([*command, "--show-values"])
    assert "Secret^A" in capsys.readouterr().out
