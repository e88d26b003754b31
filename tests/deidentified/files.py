"""Builds de-identified data sets, and reads Table E.1-1 without the importer."""

import re
from functools import cache

from lxml import etree

import iodc
from tests.rules.built import code, example

CODES = {
    "pixels": "113101", "features": "113102", "Clean Graph.": "113103", "Clean Struct.": "113104",
    "Clean Desc.": "113105", "Full Dates": "113106", "Modif. Dates": "113107",
    "Pat. Chars.": "113108", "Dev. Id.": "113109", "UIDs": "113110", "Safe Priv.": "113111",
    "Inst. Id.": "113112",
}  # fmt: skip
"""CID 7050, by a part of each column's head."""


def marked(*options, iod="ct_image", **changes):
    dates = {"Full Dates": "UNMODIFIED", "Modif. Dates": "MODIFIED"}
    markers = {
        "PatientIdentityRemoved": "YES",
        "DeidentificationMethodCodeSequence": [code("113100"), *(code(CODES[e]) for e in options)],
        "LongitudinalTemporalInformationModified": next(
            (dates[each] for each in options if each in dates), "REMOVED"
        ),
    }
    return example(iod, **markers | changes)


def findings(source, **options):
    found = iodc.validate(source, profiles=["deidentified"], **options).findings
    return [each for each in found if each.rule.startswith("deid-")]


def faults(source, **options):
    found = findings(source, **options)
    return [(each.rule, each.keyword or each.tag) for each in found if each.severity != "note"]


@cache
def table(shared):
    """For each row: its tag as the text has it, its action, and those of its options."""
    book = etree.parse(shared / "standard" / "nema" / "part15.xml")
    lines = book.xpath("//*[local-name()='table'][@label='E.1-1']//*[local-name()='tr']")
    heads, *rows = ([" ".join("".join(cell.itertext()).split()) for cell in e] for e in lines)
    columns = {name: at for name in CODES for at, head in enumerate(heads) if name in head}
    return [
        (row[1], row[4], {name: row[at] for name, at in columns.items() if row[at]}) for row in rows
    ]


def tag_of(text):
    """One tag that the row stands for; None for the row of private attributes."""
    found = re.fullmatch(r"\((\w{4}),(\w{4})\)", text)
    return found and int(found[1].replace("xx", "02") + found[2].replace("xxxx", "3000"), 16)
