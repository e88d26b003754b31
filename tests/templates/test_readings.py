"""Readings that the letter of PS3.16 would get wrong, or that look far, on shipped templates."""

import re

import pytest

import iodc
from tests.rules.built import example
from tests.rules.built import item as attributes
from tests.templates.trees import box, code, coded, item, text

CONTEXT = {"relationship": "HAS OBS CONTEXT"}
ACQUISITION = {"relationship": "HAS ACQ CONTEXT"}
MODIFIER = {"relationship": "HAS CONCEPT MOD"}


def broken(tid, title, *content):
    """The requirements of presence that a report breaks."""
    report = example(
        "comprehensive_sr",
        ConceptNameCodeSequence=[code(title)],
        ContentSequence=list(content),
        ContentTemplateSequence=[attributes(MappingResource="DCMR", TemplateIdentifier=tid)],
    )
    ids = (each.requirement or "" for each in iodc.validate(report).findings)
    return {each for each in ids if re.fullmatch("tid/.*/(required|allowed)", each)}


def measurements(*content):
    return broken("1500", "126000^DCM", *content)


def test_a_device_observer_without_its_type_is_one_fault():
    device = item("UIDREF", "121012^DCM", UID="1.2.3", **CONTEXT)
    kind = coded("121005^DCM", "121007^DCM", **CONTEXT)
    assert measurements(kind, device, box("126010^DCM")) == set()
    assert measurements(device, box("126010^DCM")) == {"tid/1002/1/required"}


def test_a_planar_region_may_be_given_by_a_structure_set_alone():
    roi = text("130489^DCM", TextValue="1", relationship="HAS PROPERTIES")
    group = box("125007^DCM", item("COMPOSITE", "130488^DCM", roi))
    assert measurements(box("126010^DCM", group)) == set()


def test_a_library_entry_may_have_its_modality_from_its_group():
    modality = coded("121139^DCM", "CT^DCM", **ACQUISITION)
    image = item("IMAGE", None, coded("113820^DCM", "116152004^SCT", **ACQUISITION))
    library = box("111028^DCM", box("126200^DCM", modality, image))
    assert measurements(library, box("126010^DCM")) == set()


@pytest.mark.parametrize(
    ("source", "event", "expected"),
    [
        ("113856^DCM", "44491008^SCT", set()),
        ("113856^DCM", "113611^DCM", {"tid/10004/3/allowed"}),
        ("113858^DCM", "113611^DCM", set()),
    ],
)
def test_a_fluoro_time_needs_a_fluoro_event_unless_events_may_be_left_out(source, event, expected):
    plane = coded("113764^DCM", "113622^DCM", **MODIFIER)
    found = broken(
        "10001",
        "113701^DCM",
        coded("121058^DCM", "113704^DCM", **MODIFIER),
        box("113702^DCM", plane, item("NUM", "113730^DCM")),
        box("113706^DCM", plane, coded("113721^DCM", event)),
        coded("113854^DCM", source),
    )
    assert {each for each in found if each.startswith("tid/10004/3/")} == expected


@pytest.mark.parametrize(("second", "is_allowed"), [("113690^DCM", False), ("113691^DCM", True)])
def test_sub_totals_of_dose_need_two_phantoms(second, is_allowed):
    phantoms = coded("113835^DCM", "113690^DCM"), coded("113835^DCM", second)
    events = (box("113819^DCM", box("113829^DCM", each)) for each in phantoms)
    totals = box("113811^DCM", item("NUM", "130745^DCM"), item("NUM", "130745^DCM"))
    found = broken("10011", "113701^DCM", totals, *events)
    assert ("tid/10012/3a/allowed" not in found) is is_allowed


@pytest.mark.parametrize("components", [1, 2])
def test_only_a_mixture_needs_the_volumes_of_its_components(components):
    agent = box("130183^DCM", *(box("130191^DCM") for _ in range(components)))
    found = broken("11001", "130226^DCM", agent)
    assert ("tid/11002/6/required" in found) is (components == 2)
