import json

import pytest

import iodc
from iodc.baseline import Baseline
from iodc.batch.selection import Selection
from iodc.checker import Checker
from tests import tiny
from tests.rules.built import example, item
from tests.tiny import macro, module, row


def messages(findings):
    return [finding.message for finding in findings]


def unless(keyword, *others, type_="1C", joint=" and ", also="", **more):
    condition = joint.join(f"absent({other})" for other in others) + also
    return row(keyword, type_, required_if=condition, **more)


@pytest.fixture(scope="module")
def one_of_three():
    names = ("Rows", "Columns", "HighBit")
    rows = (unless(name, *(other for other in names if other != name)) for name in names)
    return tiny.compiled(module("m", *rows))


def test_lacking_all_is_one_finding_that_names_them(one_of_three):
    assert messages(one_of_three()) == [
        "Rows is missing: the M Module requires Rows, Columns or HighBit"
    ]
    assert len(one_of_three(dependents=True)) == 3


def test_having_several_where_one_is_allowed_is_one_finding(one_of_three):
    assert messages(one_of_three(Columns=1, HighBit=1)) == [
        "Columns and HighBit are both present, but the M Module allows only one of them"
    ]
    assert messages(one_of_three(Rows=1, Columns=1, HighBit=1)) == [
        "Rows, Columns and HighBit are all present, but the M Module allows only one of them"
    ]


def test_two_that_together_stand_for_one_are_not_offered_singly():
    rows = unless("Columns", "Rows"), unless("HighBit", "Rows")
    check = tiny.compiled(module("m", *rows, unless("Rows", "Columns", "HighBit")))
    assert messages(check()) == [
        "Rows is missing: the M Module requires Rows, or else Columns and HighBit"
    ]
    assert messages(check(Rows=1, Columns=1, HighBit=1)) == [
        "Rows is present, but the M Module does not allow it with Columns or HighBit"
    ]


def test_what_is_required_anyway_has_no_alternative():
    always = unless("Rows", "Columns", also=" or present(KVP)")
    check = tiny.compiled(module("m", row("KVP"), unless("Columns", "Rows"), always))
    (finding,) = check(KVP=1)
    assert (finding.keyword, finding.alternatives) == ("Rows", ())
    assert "required if KVP is present" in finding.message


def test_two_sets_in_one_item_and_one_set_in_two_items_stay_apart():
    pairs = [("Rows", "Columns"), ("HighBit", "BitsStored")]
    rows = [unless(*each) for pair in pairs for each in (pair, pair[::-1])]
    check = tiny.compiled(module("m", row("DeviceSequence", "3", *rows)))
    findings = check(DeviceSequence=[tiny.item(), tiny.item(Columns=1)])
    assert [(each.keyword, each.count) for each in findings] == [("Rows", 1), ("HighBit", 2)]


def test_the_one_that_may_be_empty_speaks_for_the_set():
    check = tiny.compiled(module("m", unless("Rows", "KVP"), unless("KVP", "Rows", type_="2C")))
    (finding,) = check()
    assert finding.message == "KVP is missing: the M Module requires KVP or Rows; KVP may be empty"
    assert finding.remedy == "add-empty"


def test_modules_that_stand_in_for_each_other_are_one_finding():
    check = tiny.compiled(
        module("one", row("Rows", "1")),
        module("two", row("Columns", "1")),
        uses=[
            tiny.use("one", "C", "not module_present(two)"),
            tiny.use("two", "C", "not module_present(one)"),
        ],
    )
    assert messages(check()) == [
        "the One Module is missing: the IOD requires the One Module or the Two Module"
    ]
    assert messages(check(Rows=1, Columns=1)) == [
        "the One Module and the Two Module are both present, but the IOD allows only one of them"
    ]


def test_groups_that_stand_in_for_each_other_are_one_finding():
    check = tiny.compiled(
        macro("one", row("PixelMeasuresSequence", "2")),
        macro("two", row("FrameAnatomySequence", "2")),
        groups=[
            tiny.group("one", "C", "not group_present(two)"),
            tiny.group("two", "C", "not group_present(one)"),
        ],
    )
    assert messages(check(SharedFunctionalGroupsSequence={})) == [
        "PixelMeasuresSequence is missing: the IOD requires PixelMeasuresSequence or "
        "FrameAnatomySequence"
    ]
    both = {"PixelMeasuresSequence": [], "FrameAnatomySequence": []}
    assert tiny.brief(check(SharedFunctionalGroupsSequence=both)) == [
        "group-not-allowed PixelMeasuresSequence"
    ]


def test_a_module_that_is_only_shown_lacks_one_or_the_other():
    (finding,) = iodc.validate(example("ct_image", VOILUTFunction="LINEAR")).findings
    assert finding.message.endswith("lacks VOILUTSequence or WindowCenter")


LUT = item(LUTDescriptor=[2, 0, 16], ModalityLUTType="US", LUTData=b"\0\0\1\0")
RESCALE = {"RescaleIntercept": 0, "RescaleSlope": 1, "RescaleType": "US"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"PixelData": ...}, "requires PixelData or PixelDataProviderURL"),
        ({"PixelDataProviderURL": "http://a"}, "PixelData and PixelDataProviderURL are both"),
        (
            {"AnatomicRegionSequence": [item(CodeMeaning="A", CodingSchemeDesignator="99X")]},
            "requires CodeValue, LongCodeValue or URNCodeValue",
        ),
        (
            {"ReferringPhysicianIdentificationSequence": [item()]},
            "requires InstitutionName or InstitutionCodeSequence",
        ),
        ({"ModalityLUTSequence": [LUT], **RESCALE}, "and RescaleIntercept are both present"),
    ],
)
def test_the_standards_own_sets(changes, words):
    findings = iodc.validate(example("secondary_capture_image", **changes)).findings
    found = [each for each in findings if each.rule in ("type1c-missing", "not-allowed")]
    assert [words in each.message for each in found] == [True]


@pytest.fixture(scope="module")
def no_method():
    (finding,) = iodc.validate(example("ct_image", PatientIdentityRemoved="YES")).findings
    return finding


@pytest.mark.parametrize(
    "entry",
    [
        "type1c-missing:DeidentificationMethod",
        "type1c-missing:DeidentificationMethodCodeSequence",
        "*:(0012,0064)",
        "patient/DeidentificationMethodCodeSequence",
    ],
)
def test_either_attribute_selects_and_ignores_the_finding(no_method, entry):
    assert Selection(Checker(), select=[entry]).keeps(no_method)
    assert not Selection(Checker(), ignore=[entry]).keeps(no_method)


@pytest.mark.parametrize("tags", [["0063", "0064"], ["0063"], ["0064"]])
def test_a_baseline_with_either_attribute_holds_the_finding(no_method, tmp_path, tags):
    files = {"a.dcm": [f"error type1c-missing (0012,{tag})" for tag in tags]}
    path = tmp_path / "known.json"
    path.write_text(json.dumps({"iodc": "baseline", "version": 1, "files": files}))
    assert Baseline.load(str(path)).holds(str(tmp_path / "a.dcm"), no_method)
