"""A small edition, and the pieces of invented proposals that amend it."""

from dataclasses import replace

import yaml

from iodc_codegen.patches.proposal.marks import Mark
from iodc_codegen.schema import model as m
from tests import tiny

SCHEMA = replace(
    tiny.schema(
        tiny.module(
            "garden",
            tiny.row("StudyID", "3"),
            tiny.row("Laterality", "2", value_sets=(m.ValueSet("enumerated", ("L", "R")),)),
            tiny.row("SeriesDate", "1C", required_if='Modality == "CT"'),
            tiny.row("DeviceSequence", "3", tiny.row("DeviceID"), m.Include("fence")),
            tiny.row("BeamSequence", "3", tiny.row("BeamName")),
        ),
        tiny.module("shed", tiny.row("Modality")),
        tiny.macro("fence", tiny.row("CodeValue")),
        tiny.macro("gate", tiny.row("PixelMeasuresSequence")),
        groups=[tiny.group("gate")],
    ),
    edition="2030a",
)
TAGS = {Mark.BOLD: "b", Mark.ADDED: "u", Mark.REMOVED: "s"}
HEAD = (
    "Correction Number CP-9\nLog Summary: Weeds\nName of Standard\nPS3.3 {}\nCorrection Wording:\n"
)
GARDEN = "Table X.1-1. Garden Module Attributes\nAttribute Name\tTag\tType\tAttribute Description\n"
MODULES = "Table A.1-1. Tiny IOD Modules\nIE\tModule\tReference\tUsage\n"
GROUPS = "Table A.1-2. Tiny Functional Group Macros\n"
ELEMENTS = "Table 6-1. Registry of DICOM Data Elements\n"
STUDY_ID, SERIES_DATE = "Study ID\t(0020,0010)", "Series Date\t(0008,0021)"
IF_MR, MR = "Required if Modality (0008,0060) is MR.", 'Modality == "MR"'


def under(row, tag="u"):
    return "\t".join(f"<{tag}>{cell}</{tag}>" for cell in row.split("\t"))


def changes_of(drafted):
    changes = yaml.load(drafted.text, yaml.BaseLoader)["changes"]
    return [{key: value for key, value in each.items() if key != "note"} for each in changes]


def row(keyword, old, new, **more):
    return {"table": "garden", "keyword": keyword, "old": old, "new": new, **more}


def tagged(text, escape=str):
    """Marked text with tags for its marks."""
    pieces = []
    for _, run in text.runs():
        tags = [tag for mark, tag in TAGS.items() if mark in run.marks[0]]
        pieces += [*(f"<{t}>" for t in tags), escape(run.text), *(f"</{t}>" for t in tags[::-1])]
    return "".join(pieces)


def shown(lines):
    return ["|".join(map(tagged, line.cells)) for line in lines]
