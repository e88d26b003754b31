"""The keys and the hierarchy of directory records."""

from iodc_codegen.schema.model import Include, Wildcard
from tests.codegen.docbook import books
from tests.codegen.docbook.books import cell, element, imported, line, para, row, section, table

KEY_HEADS = ("Key", *books.ATTRIBUTE_HEADS[1:])


def test_the_keys_of_a_type_are_a_macro_that_applies_to_its_records(tmp_path):
    records = books.module(
        row("DirectoryRecordSequence"),
        row("DirectoryRecordType", "1", depth=1),
        line(cell("&gt;Include Record Selection Keys", colspan=4)),
    )
    intro = para('Gadgets have a Directory Record Type (0004,1430) of Value "NEW GADGET".')
    keys = section("F.5.1", "Gadgets", intro, table("F.5-1", "Its Keys", KEY_HEADS, row("Rows")))
    elements = [element("DirectoryRecordSequence"), element("DirectoryRecordType")]
    tables = imported(tmp_path, records, keys, elements=elements).schema.tables
    _, include, other = tables["widget"].rows[0].rows
    assert (type(include), type(other)) == (Include, Wildcard)
    assert include.condition.required_if.startswith('DirectoryRecordType == "NEW GADGET"')
    assert [each.keyword for each in tables[include.table].rows] == ["Rows"]
    assert include.table == "new_gadget_keys"


def test_the_hierarchy_becomes_lists(tmp_path):
    hierarchy = table(
        "F.4-1",
        "Records",
        ("Directory Record Type", "Section", "Types Below"),
        line("(The root)", "", "BOX, PRIVATE"),
        line("BOX", "", "NEW GADGET, PRIVATE"),
        line("NEW GADGET", "", "PRIVATE"),
        line("PRIVATE", "", "PRIVATE, (or others)"),
    )
    note = para("Directory Record Types OLD BAG, and CAN were previously in use.")
    model = section("F.4", "Model", hierarchy, f"<note>{note}</note>")
    assert imported(tmp_path, books.module(row("Rows")), model).schema.terms["PS3.3"] == {
        "Record Type at the Root": ("BOX", "PRIVATE"),
        "Record Type below BOX": ("NEW GADGET", "PRIVATE"),
        "Record Type at the Lowest Level": ("NEW GADGET",),
        "Record Type with a Place": ("BOX", "NEW GADGET", "PRIVATE"),
        "Retired Record Type": ("CAN", "OLD BAG"),
    }
