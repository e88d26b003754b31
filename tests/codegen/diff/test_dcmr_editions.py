"""The diff of two editions of PS3.16, held against their XML as read without the importer."""

import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from iodc.cli import main
from iodc_codegen.commands import diff as command
from iodc_codegen.diff.patch import draft, left_over
from iodc_codegen.diff.sources import load_sides

pytestmark = pytest.mark.long

NS = "{http://docbook.org/ns/docbook}"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
NO_CHANGE_OF_MEANING = {
    "TID 3927": "two rows had their relationship in the column of the value type",
    "TID 5100": "a word was typed twice",
    "TID 8101": "two titles became links",
    "TID 10031": "a title became a link",
}
"""Their letters differ, but only by slips that the importer reads past."""


def letters(element):
    """Case, blanks and punctuation aside, with each link as its target."""
    parts = [element.text or ""]
    if element.tag == NS + "xref":
        parts.append(element.get("linkend").removeprefix("sect_"))
    parts += (letters(child) + (child.tail or "") for child in element)
    return re.sub(r"[^a-z0-9>]", "", "".join(parts).lower())


def lines_of(path):
    """For each template and group: its title, its properties and the rows of its tables."""
    found = {}
    for section in ElementTree.parse(path).iter(NS + "section"):
        if match := re.fullmatch(r"sect_([CT]ID)_(\d+[A-Z]?)", section.get(XML_ID, "")):
            entries = section.iterfind(f"{NS}variablelist/{NS}varlistentry")
            stated = [
                e for e in map(letters, entries) if re.match("type|order|root|version|uid", e)
            ]
            lines = {("heading", letters(section.find(NS + "title")), *stated)}
            for row in section.iterfind(f"{NS}table/{NS}tbody/{NS}tr"):
                if match[1] == "CID":
                    words = "".join(text for cell in row[:3] for text in cell.itertext())
                    lines.add(("".join(words.split()), letters(row[0])))
                elif len(row) > 2:
                    lines.add(tuple(map(letters, row)))
            found[f"{match[1]} {match[2]}"] = lines
    return found


@pytest.fixture(scope="module")
def folders(shared):
    return [shared / "standard" / name for name in ("nema-2024a", "nema")]


@pytest.fixture(scope="module")
def sides(folders):
    return load_sides(*map(str, folders))


def test_the_diff_names_what_the_xml_changed(folders, sides, monkeypatch, capsys):
    monkeypatch.setattr(command, "load_sides", lambda *_: sides)  # An import takes a minute.
    assert main(["diff", *map(str, folders), "--format", "json"]) == 0
    changes = json.loads(capsys.readouterr().out)["changes"]
    changes = [c for c in changes if c["kind"] in ("template", "template row", "context group")]
    old, new = (lines_of(folder / "part16.xml") for folder in folders)
    differing = {name for name in old | new if old.get(name) != new.get(name)}
    assert {c["table"] or c["subject"] for c in changes} == differing - NO_CHANGE_OF_MEANING.keys()
    added = {c["subject"] for c in changes if c["action"] == "added" and not c["table"]}
    assert added == new.keys() - old.keys()
    [row] = [c for c in changes if (c["table"], c["subject"]) == ("TID 10003", "22")]
    assert row["effect"] == "stricter"
    assert "x_ray_radiation_dose_sr" in row["iods"]
    assert [each["text"].split()[0] for each in row["sentences"]] == ["IF", "IFF"]


def test_a_drafted_patch_makes_the_later_edition_of_the_earlier(sides):
    old = sides[0].schema
    later = sides[1].schema.dcmr
    dcmr = replace(old.dcmr, templates=later.templates, groups=later.groups, terms=later.terms)
    new = replace(old, dcmr=dcmr)
    assert left_over(old, new, draft(old, new)) == []
