"""A message gives the clauses that decided, and stays true."""

import itertools

import pytest

import iodc
from iodc_codegen.schema import model as m
from tests import tiny
from tests.rules.built import example, item
from tests.tiny import macro, module, row

EITHER = "(Rows == 1 and Columns == 1) or not (Modality != 'CT' or present(StationName))"
READ = [row(keyword) for keyword in ("Rows", "Columns", "Modality", "StationName")]
MANY = tuple(f"LONG_NAME_OF_{number:02}" for number in range(20))


def messages(findings):
    return [finding.message for finding in findings]


@pytest.fixture(scope="module")
def check():
    return tiny.compiled(module("m", *READ, row("KVP", "1C", required_if=EITHER)))


@pytest.mark.parametrize(
    ("given", "why"),
    [
        (
            {"Rows": 1, "Columns": 1, "Modality": "MR"},
            "Rows is 1 and Columns is 1 (here Rows is 1; Columns is 1)",
        ),
        (
            {"Rows": 2, "Columns": 1, "Modality": "CT"},
            "Modality is CT and StationName is absent "
            "(here Modality is 'CT'; StationName is absent)",
        ),
    ],
)
def test_a_true_or_is_its_true_branch(check, given, why):
    assert messages(check(**given)) == [
        f"KVP is missing: Type 1C in the M Module, required if {why}"
    ]


def test_only_if_keeps_every_way_with_the_conjunct_that_fails_it(check):
    assert messages(check(Rows=1, Columns=2, Modality="CT", StationName="A", KVP=1)) == [
        "KVP is present, but the M Module allows it only if Columns is 1 or StationName is absent "
        "(here Columns is 2; StationName is <hidden>)"
    ]


def test_a_note_on_what_is_undecided_names_only_what_is_unknown():
    condition = "Rows == 1 and (Columns == 1 or fact(sunny))"
    check = tiny.compiled(module("m", *READ, row("KVP", "1C", required_if=condition)))
    assert messages(check(Rows=1, Columns=2, list_unknown=True)) == [
        "KVP is absent, and the data cannot show whether the sun shines"
    ]


def test_a_long_list_shrinks_to_the_member_that_decided_or_to_its_start():
    check = tiny.compiled(module("m", *READ, row("KVP", "1C", required_if=f"Modality in {MANY}")))
    assert "required if Modality is LONG_NAME_OF_17 (" in check(Modality=MANY[17])[0].message
    assert "LONG_NAME_OF_03, ... (20 in all) (" in check(Modality="CT", KVP=1)[0].message


def test_a_ban_a_check_a_module_and_a_group_give_their_clause():
    either, both = "Rows == 1 or Columns == 1", "this > 0 and Columns == 1"
    check = tiny.compiled(
        module("m", *READ, row("KVP", forbidden_if=either, checks=(m.Check(both),))),
        module("extra", row("BitsStored", "1")),
        macro("measures", row("PixelMeasuresSequence", "1")),
        uses=[tiny.use("extra", "C", either)],
        groups=[tiny.group("measures", "C", either)],
    )
    found = messages(check(Rows=1, Columns=2, KVP=1, SharedFunctionalGroupsSequence={}))
    assert sorted(found) == [
        "KVP is present, but the M Module forbids it if Rows is 1 (here Rows is 1)",
        "PixelMeasuresSequence is missing: the Measures Macro is required if Rows is 1 "
        "(here Rows is 1)",
        "the Extra Module is missing, with BitsStored: required if Rows is 1 (here Rows is 1)",
    ]
    (broken,) = check(Rows=2, Columns=2, KVP=1)
    assert broken.message == "the M Module demands that Columns is 1 (here Columns is 2)"
    assert broken.expected.values == ("KVP is greater than 0 and Columns is 1",)


def test_the_words_follow_from_the_condition_in_every_state():
    """Read as a formula, "required if" must imply the whole, and "only if" follow from it."""
    names = ("Rows", "Columns", "BitsStored", "HighBit")
    whole = "({0} or not {1}) and not ({2} and ({3} or not {0})) or ({1} and {3} and not {0})"
    condition = whole.format(*(f"present({name})" for name in names))
    check = tiny.compiled(module("m", *map(row, names), row("KVP", "1C", required_if=condition)))
    states = [
        dict(zip(names, each, strict=True)) for each in itertools.product((0, 1), repeat=len(names))
    ]

    def holds(formula, state):
        return bool(eval(formula.replace(" is present", "").replace(" is absent", " == 0"), state))

    for state in states:
        is_required = holds(whole.format(*names), dict(state))
        given = {name: 1 for name in names if state[name]} | ({} if is_required else {"KVP": 1})
        (finding,) = check(**given)
        said = finding.message.partition(" if ")[2].partition(" (here")[0]
        assert holds(said, dict(state)) == is_required
        for other in states:
            if holds(said, dict(other)) == is_required:
                assert holds(whole.format(*names), dict(other)) == is_required


def test_frames_that_fail_by_different_clauses_get_them_all():
    both = "frame.SliceThickness == 1 and frame.SpacingBetweenSlices == 1"
    inner = row("SliceThickness"), row("SpacingBetweenSlices")
    check = tiny.compiled(
        module("m", row("KVP", "1C", required_if=both)),
        macro("measures", row("PixelMeasuresSequence", "1", *inner)),
        groups=[tiny.group("measures")],
    )
    frames = [
        tiny.item(PixelMeasuresSequence={"SliceThickness": one, "SpacingBetweenSlices": other})
        for one, other in ((1, 2), (2, 1))
    ]
    (finding,) = check(KVP=1, PerFrameFunctionalGroupsSequence=frames)
    assert "SliceThickness of this frame is 1 and SpacingBetweenSlices of" in finding.message


def test_a_long_conjunction_keeps_its_reason_and_counts_the_exceptions_that_it_leaves_out():
    image = example("ct_image", BodyPartExamined="BREAST", Laterality=...)
    (finding,) = iodc.validate(image).findings
    assert "required if BodyPartExamined is listed as a Paired Body Part and" in finding.message
    assert " more clauses hold (here BodyPartExamined is 'BREAST'" in finding.message


def test_a_frame_number_is_refused_by_the_one_class_that_has_no_frames():
    reference = item(
        ReferencedSOPClassUID="1.2.840.10008.5.1.4.1.1.2",
        ReferencedSOPInstanceUID="2.25.9",
        ReferencedFrameNumber=1,
    )
    (finding,) = iodc.validate(example("ct_image", ReferencedImageSequence=[reference])).findings
    assert "only if ReferencedSOPClassUID is not CT Image Storage or " in finding.message
