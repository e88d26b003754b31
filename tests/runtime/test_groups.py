import io

import iodc
from tests.tiny import SOP_CLASS, brief, compiled, group, item, macro, row

KIND = macro("kind", row("MRImageFrameTypeSequence", "1", row("FrameType", "1")))
ORIGINAL = 'frame.FrameType[1] == "ORIGINAL"'
ECHO = macro(
    "echo", row("MREchoSequence", "1", row("EffectiveEchoTime", "1C", required_if=ORIGINAL))
)
TIMED = {"MREchoSequence": {"EffectiveEchoTime": 1.0}}
UNTIMED = {"MREchoSequence": {}}


def kind(value):
    return {"MRImageFrameTypeSequence": {"FrameType": [value, "B", "C", "D"]}}


def frames(shared, *per_frame):
    return item(
        SharedFunctionalGroupsSequence=shared,
        PerFrameFunctionalGroupsSequence=[item(**each) for each in per_frame],
    )


def validator(echo_use):
    return compiled(KIND, ECHO, groups=[group("kind", "U"), echo_use])


def test_a_shared_attribute_is_required_if_any_frame_requires_it():
    check = validator(group("echo"))
    mixed = kind("DERIVED"), kind("ORIGINAL")
    assert brief(check(frames(UNTIMED, *mixed))) == ["type1c-missing EffectiveEchoTime"]
    assert check(frames(TIMED, *mixed)) == []


def test_a_shared_attribute_is_forbidden_only_if_every_frame_forbids_it():
    findings = validator(group("echo"))(frames(TIMED, kind("DERIVED"), kind("DERIVED")))
    assert brief(findings) == ["not-allowed EffectiveEchoTime"]


def test_a_frame_takes_what_it_lacks_from_the_shared_item():
    (finding,) = validator(group("echo"))(frames(kind("ORIGINAL"), TIMED, UNTIMED, UNTIMED))
    assert finding.path == "PerFrameFunctionalGroupsSequence[2].MREchoSequence[1]"
    assert finding.count == 2


def test_a_group_that_repeats_byte_for_byte_is_judged_by_each_frame():
    values = ["DERIVED", "DERIVED", "ORIGINAL", "DERIVED", "ORIGINAL"]
    dataset = frames({}, *(kind(value) | UNTIMED for value in values))
    dataset.SOPClassUID = SOP_CLASS
    file = io.BytesIO()
    dataset.save_as(file, implicit_vr=True)
    report = iodc.validate(file.getvalue(), validators=validator(group("echo")).folder)
    assert [(f.path, f.count) for f in report.findings if f.severity == "error"] == [
        ("PerFrameFunctionalGroupsSequence[3].MREchoSequence[1]", 2)
    ]


def test_a_mandatory_group_is_shared_or_in_every_frame_and_not_both():
    check = validator(group("echo"))
    shared = kind("ORIGINAL")
    assert brief(check(frames(shared, {}, {}))) == ["group-missing MREchoSequence"]
    assert brief(check(frames(shared, TIMED, {}))) == ["group-missing MREchoSequence"]
    assert brief(check(frames(shared | TIMED, TIMED))) == ["group-in-both MREchoSequence"]


def test_a_group_may_be_bound_to_one_side():
    shared, per_frame = frames(kind("ORIGINAL") | TIMED, {}), frames(kind("ORIGINAL"), TIMED)
    for side, right, wrong in (("shared", shared, per_frame), ("per_frame", per_frame, shared)):
        check = validator(group("echo", side=side))
        assert check(right) == []
        assert brief(check(wrong)) == ["group-wrong-side MREchoSequence"]


def test_a_conditional_group_is_missing_only_from_a_frame_that_requires_it():
    check = validator(group("echo", "C", ORIGINAL))
    lacking = frames({}, kind("ORIGINAL"), kind("DERIVED"))
    uneven = frames({}, kind("ORIGINAL") | TIMED, kind("DERIVED"))
    needless = frames(UNTIMED, kind("DERIVED"))
    assert brief(check(lacking)) == ["group-missing MREchoSequence"]
    assert brief(check(uneven)) == ["group-uneven MREchoSequence"]
    assert brief(check(needless)) == ["group-not-allowed MREchoSequence"]
