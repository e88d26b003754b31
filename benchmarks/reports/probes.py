"""Valid reports with one edit each: a fault, or a variation that the text allows.

The labels are model-labelled, from PS3.16. A base is a file of ../shared/cases/valid_reports, or
one of built.REPORTS.
"""

from __future__ import annotations

import io
from dataclasses import dataclass
from functools import cache

import pydicom
from pydicom import Dataset
from pydicom.sr.coding import snomed_mapping  # type: ignore[attr-defined]

from benchmarks.peers import SHARED
from benchmarks.reports.content import (
    CONTAINS,
    CONTEXT,
    INFERRED,
    MODIFIER,
    PROPERTY,
    Edit,
    at,
    change,
    code,
    coded,
    container,
    copy,
    insert,
    item,
    move,
    number,
    remove,
    replace,
    set_name,
    set_units,
    set_value,
    together,
    walk,
)
from benchmarks.sized import encoded

VALID_REPORTS = SHARED / "cases" / "valid_reports"


@dataclass(frozen=True)
class Probe:
    name: str
    base: str
    edit: Edit
    rows: str = ""
    """The rows of which the fault breaks one, as "1410/5 1410/7"; none for a valid variation."""

    def content(self) -> bytes:
        dataset = pydicom.dcmread(io.BytesIO(base_content(self.base)))
        self.edit(dataset)
        return encoded(dataset)


@cache
def base_content(name: str) -> bytes:
    if name.startswith("tid"):
        return (VALID_REPORTS / f"{name}.dcm").read_bytes()
    from benchmarks.reports.built import REPORTS  # highdicom is an extra.

    return encoded(REPORTS[name]())


def _codes(root: Dataset) -> list[Dataset]:
    keywords = ("ConceptNameCodeSequence", "ConceptCodeSequence")
    return [entry for each in walk(root) for key in keywords for entry in each.get(key) or ()]


def _to_srt(root: Dataset) -> None:
    for entry in _codes(root):
        if entry.CodingSchemeDesignator == "SCT" and entry.CodeValue in snomed_mapping["SCT"]:
            entry.CodeValue = snomed_mapping["SCT"][entry.CodeValue]
            entry.CodingSchemeDesignator = "SRT"


def _reword(root: Dataset) -> None:
    for entry in _codes(root):
        entry.CodeMeaning = f"Le {entry.CodeMeaning}"[:64]


def _undeclare(root: Dataset) -> None:
    """Only the root still names its template."""
    for each in list(walk(root))[1:]:
        each.pop("ContentTemplateSequence", None)


def _without_value(position: str, reason: str) -> Edit:
    return change(
        position, MeasuredValueSequence=[], NumericValueQualifierCodeSequence=[code(reason)]
    )


def _drop_from_step(step: int, index: int) -> Edit:
    def edit(image: Dataset) -> None:
        steps = image.SpecimenDescriptionSequence[0].SpecimenPreparationSequence
        del steps[step].SpecimenPreparationStepContentItemSequence[index]

    return edit


def _add_outline(root: Dataset) -> None:
    region = pydicom.dcmread(io.BytesIO(base_content("planar")))
    insert("1.7.1.5", at(region, "1.7.1.7"))(root)


_YES, _NO = "SCT 373066001 Yes", "SCT 373067005 No"
_OWN = "99IODC 1 Own concept"
_OWN_TEXT = item(CONTAINS, "TEXT", _OWN)
_OWN_MODIFIER = coded(MODIFIER, _OWN, "99IODC 2 Own value")
_MEDIAL = "SCT 255561001 Medial"
_DLP_ALERT = number("DCM 113903 DLP Alert Value", "mGy.cm mGy.cm")
_EXPOSED_RANGE = number("DCM 113899 Exposed Range", "mm mm")
_PITCH = number("DCM 113828 Pitch Factor", "{ratio} ratio")
_REPEATED = "DCM 128551 Is Repeated Acquisition"
_AUTHORITY = "DCM 121406 Reference Authority"
_AUTHORITIES = (
    item(PROPERTY, "TEXT", _AUTHORITY),
    coded(PROPERTY, _AUTHORITY, "DCM 113841 ICRP Pub 103"),
)
_CONVERSION = "DCM 113800 DLP to E conversion via MC computation"
_BY_COMPUTATION = (
    coded(MODIFIER, "SCT 370129005 Measurement Method", _CONVERSION),
    item(PROPERTY, "TEXT", "DCM 113815 Patient Model"),
)


def _effective_dose(*authorities: Dataset) -> Edit:
    name = "DCM 113814 CT Effective Dose Total"
    return insert("1.12.3", number(name, "mSv mSv", *authorities, *_BY_COMPUTATION))


def _as_text(position: str, relationship: str, name: str) -> Edit:
    return replace(position, item(relationship, "TEXT", name))


def _relate(position: str, relationship: str) -> Edit:
    return change(position, RelationshipType=relationship)


FAULTS = (
    # A mandatory item is missing.
    Probe("no-start-of-irradiation", "tid10011", remove("1.9"), "10011/5"),
    Probe("no-intent", "tid10011", remove("1.1.1"), "10011/3"),
    Probe("no-accumulated-dose", "tid10011", remove("1.12"), "10011/9 10012/1"),
    Probe("no-events", "tid10011", remove("1.13", "1.14"), "10011/10 10013/1"),
    Probe("no-kvp-in-second-event", "tid10011", remove("1.14.6.8.2"), "10013/16"),
    Probe("no-scanning-length", "tid10011", remove("1.14.6.2"), "10013/9 10014/1"),
    Probe("no-event-uid", "tid10001", remove("1.10.6"), "10003/3"),
    Probe("no-serial-number", "tid10001", remove("1.10.19.3"), "1021/5"),
    Probe("no-language", "tid2000", remove("1.1"), "2000/5 1204/1"),
    Probe("no-algorithm-version", "tid4000", remove("1.4.1.1.2"), "4019/2"),
    Probe("no-measured-property", "tid5300", remove("1.5.1.4"), "5302/10"),
    Probe("no-adhoc-container", "tid5300", remove("1.6"), "5300/14"),
    Probe("no-time-point", "timed", remove("1.7.1.8"), "1502/3"),
    Probe("no-device-subject-name", "device", remove("1.13"), "1010/1"),
    Probe(
        "unknown-dlp",
        "tid10011",
        _without_value("1.14.7.3", "DCM 114010 Value unknown"),
        "10013/26",
    ),
    # The condition holds, and the item is missing.
    Probe("spiral-without-pitch", "tid10011", remove("1.14.6.6"), "10013/12"),
    Probe(
        "srt-spiral-without-pitch", "tid10011", together(remove("1.14.6.6"), _to_srt), "10013/12"
    ),
    Probe("spiral-without-dose", "tid10011", remove("1.14.7"), "10013/21"),
    Probe("alert-without-value", "tid10011", remove("1.13.7.4.3"), "10015/5"),
    Probe(
        "repeated-without-reason",
        "tid10011",
        insert("1.13.6", coded(CONTAINS, _REPEATED, _YES)),
        "10013/6e",
    ),
    Probe("person-without-name", "tid2000", remove("1.3"), "1002/2 1003/1"),
    Probe("device-without-uid", "tid1500", remove("1.5"), "1002/3 1004/1"),
    Probe("best-in-set-of-nothing", "tid2010", set_name("1", "DCM 113013 Best In Set"), "2010/4"),
    Probe("success-without-detections", "tid4000", remove("1.4.1"), "4000/7 4015/1"),
    Probe(
        "ratio-without-divisor", "tid5300", set_value("1.5.1.1", "SCT 118586006 Ratio"), "5302/17"
    ),
    Probe("frame-without-source", "planar-segment", remove("1.7.1.6"), "1410/8"),
    # One of several rows is needed.
    Probe("no-heading", "tid1500", remove("1.7"), "1500/6 1500/10 1500/12"),
    Probe("no-key-object", "tid2010", remove("1.4"), "2010/8 2010/9 2010/10"),
    Probe("empty-biometry-group", "tid5000", remove("1.4.2.1"), "5008/2 5008/3"),
    Probe("detection-on-nothing", "tid4000", remove("1.4.1.1.3"), "4017/3 4017/4 4017/5 4017/6"),
    # IFF and XOR.
    Probe("alert-value-not-configured", "tid10011", insert("1.13.7.4.3", _DLP_ALERT), "10015/4"),
    Probe("range-without-spiral", "tid10011", insert("1.13.6.3", _EXPOSED_RANGE), "10014/3"),
    Probe("both-authorities", "tid10011", _effective_dose(*_AUTHORITIES), "10012/5 10012/6"),
    Probe("neither-authority", "tid10011", _effective_dose(), "10012/5 10012/6"),
    Probe("region-in-2d-and-3d", "planar-3d", _add_outline, "1410/5 1410/7b"),
    Probe("planar-without-region", "tid1500", remove("1.7.3.6"), "1410/5 1410/7 1410/7b 1410/8b"),
    Probe("surface-without-source", "volume-surface", remove("1.7.1.7"), "1411/11 1411/12"),
    Probe(
        "fetus-without-id",
        "fetus",
        replace("1.13", item(CONTEXT, "UIDREF", "DCM 121028 Subject UID")),
        "1008/3 1008/4",
    ),
    # Too many.
    Probe("two-dlps", "tid10011", copy("1.14.7.3", "1.14.7.4"), "10013/26"),
    Probe("two-accumulations", "tid10011", copy("1.12", "1.13"), "10011/9 10012/1"),
    Probe("two-descriptions", "tid2010", copy("1.3", "1.4"), "2010/7"),
    Probe("two-tracking-uids", "tid1500", copy("1.7.2.2", "1.7.2.3"), "1410/3"),
    Probe("selected-from-two", "detailed", copy("1.7.1.5.5.1", "1.7.1.5.5.2"), "320/4"),
    # The wrong value type or relationship.
    Probe("dlp-as-text", "tid10011", _as_text("1.14.7.3", CONTAINS, "DCM 113838 DLP"), "10013/26"),
    Probe(
        "tracking-uid-as-text",
        "tid1500",
        _as_text("1.7.1.2", CONTEXT, "DCM 112040 Tracking Unique Identifier"),
        "1501/3",
    ),
    Probe("contained-start", "tid10011", _relate("1.9", CONTAINS), "10011/5"),
    Probe("contained-tracking-uid", "tid1500", _relate("1.7.2.2", CONTAINS), "1410/3"),
    Probe("inferred-algorithm", "tid4000", _relate("1.4.1.1.1", INFERRED), "4017/2 4019/1"),
    # Units, codes and graphic types.
    Probe("ctdi-in-gray", "tid10011", set_units("1.14.7.1", "Gy Gy"), "10013/22"),
    Probe("age-in-weeks", "tid5000", set_units("1.4.1.2", "wk weeks"), "5008/3"),
    Probe("spacing-in-cm", "library", set_units("1.7.1.1.5", "cm cm"), "1604/1"),
    Probe("medial-laterality", "planar", set_value("1.7.1.4.1", _MEDIAL), "1419/3"),
    Probe("own-yes", "tid10011", set_value("1.13.7.5.1", "99IODC Y Yes"), "10015/11"),
    Probe("own-summary", "tid4000", set_value("1.5", _OWN), "4000/8 4000/9"),
    Probe("observer-as-subject", "device", set_value("1.12", "DCM 121007 Device"), "1006/1"),
    Probe("other-procedure", "tid10011", set_value("1.1", "SCT 113091000 MRI"), "10011/2"),
    Probe("other-title", "tid10011", set_name("1", "DCM 112000 Chest CAD Report"), "10011/1"),
    Probe("multipoint-region", "planar", change("1.7.1.7", GraphicType="MULTIPOINT"), "1410/5"),
    Probe("polyline-in-3d", "planar-3d", change("1.7.1.5", GraphicType="POLYLINE"), "1410/7b"),
    Probe("key-object-with-purpose", "tid2010", set_name("1.4", "SCT 260753009 Source"), "2010/8"),
    # Order, and templates that are not extensible.
    Probe("end-before-start", "tid10011", move("1.10", "1.9"), "10011/5 10011/6"),
    Probe(
        "dlp-before-ctdi", "tid10011", move("1.14.7.3", "1.14.7.1"), "10013/22 10013/23 10013/26"
    ),
    Probe("version-before-name", "tid4000", move("1.4.1.1.2", "1.4.1.1.1"), "4019/1 4019/2"),
    Probe("own-text-in-key-objects", "tid2010", insert("1.4", _OWN_TEXT), "2010"),
    Probe("own-text-in-cad-root", "tid4000", insert("1.6", _OWN_TEXT), "4000"),
    Probe("own-section-in-echo", "tid5300", insert("1.7", container(_OWN, _OWN_TEXT)), "5300"),
)

# PS3.3 names TID 8001 only as a baseline, so these give warnings.
DOUBTS = (
    Probe("no-specimen-identifier", "slide", _drop_from_step(0, 0), "8001/1"),
    Probe("stain-without-substance", "slide", together(*[_drop_from_step(2, 2)] * 2), "8001/9"),
)

VARIATIONS = (
    *(Probe(f"srt-{b}", b, _to_srt) for b in ("tid1500", "tid4000", "tid5300", "tid10011")),
    *(Probe(f"reworded-{b}", b, _reword) for b in ("tid1500", "tid2010", "tid10011")),
    Probe(
        "retired-exposure-time",
        "tid10001",
        together(set_name("1.10.13", "DCM 113735 Exposure Time"), remove("1.10.16")),
    ),
    Probe("undeclared-groups", "tid1500", _undeclare),
    Probe("undeclared-mixed-groups", "mixed", _undeclare),
    # Extensions and modifiers (PS3.16 6.2.4, 6.2.5).
    Probe("own-text-in-event", "tid10011", insert("1.14.3", _OWN_TEXT)),
    Probe("own-container-in-root", "tid1500", insert("1.7", container(_OWN, _OWN_TEXT))),
    Probe("own-number-in-dose", "tid10001", insert("1.10.8", number(_OWN, "mm mm"))),
    Probe("own-observer-detail", "tid10011", insert("1.5", item(CONTEXT, "TEXT", _OWN))),
    Probe("modified-dlp", "tid10011", insert("1.14.7.3.1", _OWN_MODIFIER)),
    Probe("modified-heading", "tid2000", insert("1.4.1", _OWN_MODIFIER)),
    Probe("modified-summary", "tid4000", insert("1.5.1", _OWN_MODIFIER)),
    # Codes outside a baseline or an extensible group.
    Probe("own-procedure", "tid1500", set_value("1.6", _OWN)),
    Probe("own-title", "tid1500", set_name("1", _OWN)),
    Probe("own-heading", "tid2000", set_name("1.4", _OWN)),
    Probe("own-target-region", "tid10011", set_value("1.14.2", _OWN)),
    Probe("own-phantom", "tid10011", set_value("1.14.7.2", _OWN)),
    Probe("own-key-object-title", "tid2010", set_name("1", _OWN)),
    Probe("own-measurement-units", "tid1500", set_units("1.7.2.6", "nm nanometer")),
    # IF allows the item otherwise.
    Probe("pitch-without-spiral", "tid10011", insert("1.13.6.5", _PITCH)),
    Probe("constant-angle-without-dose", "tid10011", remove("1.13.7")),
    Probe(
        "two-headings",
        "tid1500",
        insert("1.8", container("UMLS C0034375 Qualitative Evaluations", _OWN_TEXT)),
    ),
    Probe("not-repeated", "tid10011", insert("1.13.6", coded(CONTAINS, _REPEATED, _NO))),
    Probe("one-authority", "tid10011", _effective_dose(_AUTHORITIES[1])),
    # What may be left out, repeated or moved.
    Probe("inherited-observer", "tid1500", remove("1.2", "1.3", "1.4", "1.5")),
    Probe("person-by-default", "tid2000", remove("1.2")),
    Probe("two-persons", "tid2000", together(copy("1.2", "1.4"), copy("1.3", "1.5"))),
    Probe("empty-heading", "plain", remove("1.7.1")),
    Probe("region-without-measurement", "tid1500", remove("1.7.3.5")),
    Probe("site-without-measurement", "tid1500", remove("1.7.2.6")),
    Probe("region-first", "tid1500", move("1.7.3.6", "1.7.3.1")),
    Probe("heading-first", "tid1500", move("1.7", "1.1")),
    Probe("two-sources", "tid10011", copy("1.14.6.8", "1.14.6.9")),
    Probe("age-alone", "tid5000", remove("1.4.1.1")),
    Probe("failed-dlp", "tid10011", _without_value("1.14.7.3", "DCM 114006 Measurement failure")),
)
