"""Each part has its own edition, and one that a folder lacks is kept."""

import pytest

from iodc_codegen.docbook import import_edition
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.load import load_standard
from iodc_codegen.schema.model import Uid
from tests.codegen.docbook.books import (
    book,
    imported,
    line,
    messages,
    module,
    row,
    sop_class,
    table,
    write_edition,
)

BODY_PARTS = "<title>Terms and Defined Terms</title>" + table(
    "L-1", "Places", ("Code", "Station Name", "Patient Position"), line("1", "X", "{}")
)
ASKS = module(row("PatientPosition", "3", "See PS3.16 for Defined Terms."))


@pytest.fixture
def standard(tmp_path):
    """An imported standard of 2031a, with a list of values from PS3.16."""
    folder = write_edition(tmp_path / "first", ASKS)
    (folder / "part16.xml").write_text(book(16, BODY_PARTS.format("UP")), "utf-8")
    write_standard(import_edition(folder, facts={}).schema, tmp_path / "standard")
    return tmp_path / "standard"


def only(part, folder):
    for path in folder.glob("*.xml"):
        if path.stem != part:
            path.unlink()
    return folder


def terms(schema):
    (listed,) = schema.tables["widget"].rows[0].value_sets
    return listed.kind, listed.values


def test_a_row_takes_the_terms_that_it_asks_another_part_for(standard):
    assert terms(load_standard(standard)) == ("defined", ("UP",))


def test_new_tables_meet_the_kept_parts(standard, tmp_path):
    folder = only("part03", write_edition(tmp_path / "next", ASKS, edition="2031b"))
    result, before = import_edition(folder, facts={}, kept=standard), load_standard(standard)
    assert result.kept == ("PS3.4", "PS3.5", "PS3.6", "PS3.10", "PS3.15", "PS3.16", "PS3.18")
    assert result.schema.parts == {**before.parts, "PS3.3": "2031b"}
    assert (result.schema.edition, before.parts["PS3.6"]) == ("2031b", "2031a")
    assert result.schema.sop_classes == before.sop_classes
    assert result.schema.dictionary == before.dictionary
    assert terms(result.schema) == ("defined", ("UP",))


def test_new_sop_classes_meet_the_kept_tables(standard, tmp_path):
    classes = [sop_class(), sop_class("Gizmo Storage", "1.2.4")]
    folder = only("part04", write_edition(tmp_path / "next", classes=classes, edition="2031b"))
    schema = import_edition(folder, facts={}, kept=standard).schema
    assert [each.iod for each in schema.sop_classes] == ["widget_image", "widget_image"]
    assert (schema.edition, schema.parts["PS3.4"]) == ("2031a", "2031b")
    assert schema.tables == load_standard(standard).tables


def test_new_terms_reach_the_kept_tables(standard, tmp_path):
    (tmp_path / "part16.xml").write_text(book(16, BODY_PARTS.format("DOWN"), "2031b"), "utf-8")
    assert terms(import_edition(tmp_path, facts={}, kept=standard).schema) == ("defined", ("DOWN",))


def test_the_registry_of_uids_is_read(tmp_path):
    heads = ("UID Value", "UID Name", "UID Type")
    lines = (
        line("1.2.\u200b3", "Gadget Storage: the usual one", "SOP Class"),
        line("1.2.4", "Gizmo Storage (Retired)", "SOP Class"),
        line("1.2.5", "Section 7", "Document TemplateID"),
        line("one", "Nothing", "SOP Class"),
    )
    frames = table("A-2", "Frames of Reference", heads[:2], line("1.2.6", "Atlas"))
    registry = line(f"<td>{table('A-1', 'UIDs', heads, *lines)}{frames}</td>")
    result = imported(tmp_path, module(row("Rows")), elements=[registry])
    assert list(result.schema.uids.values()) == [
        Uid("1.2.3", "Gadget Storage", "SOP Class", False),
        Uid("1.2.4", "Gizmo Storage", "SOP Class", True),
        Uid("1.2.6", "Atlas", "Well-known frame of reference", False),
    ]
    assert "cannot read the UID 'one'" in messages(result, "unreadable")
