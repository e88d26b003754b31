"""Imports of the texts in ../shared."""

import pytest

from iodc_codegen.assemble import Edition
from iodc_codegen.docbook import import_edition
from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.contents import Contents
from iodc_codegen.docbook.dictionary import read_dictionary
from iodc_codegen.docbook.sop_classes import read_sop_classes
from iodc_codegen.regenerate.output import plan
from iodc_codegen.schema.dump import render_standard
from iodc_codegen.schema.load import schema_folder
from iodc_codegen.schema.model import Attribute
from iodc_codegen.schema.traverse import walk_rows
from tests.codegen.docbook.books import messages


@pytest.fixture(scope="module")
def shipped(shared):
    return import_edition(shared / "standard" / "2025e")


def values(schema, table, keyword):
    rows = walk_rows(schema.tables[table].rows)
    found = next(row for _, row in rows if getattr(row, "keyword", "") == keyword)
    return {(each.kind, each.position): each.values for each in found.value_sets}


def test_the_shipped_standard_is_a_fresh_import(shipped):
    read = Edition(shipped.schema, schema_folder()).with_readings()
    changes = plan({schema_folder() / "standard": render_standard(read)})
    assert [*changes.written, *changes.removed, *changes.foreign] == []


def test_nothing_of_the_shipped_edition_is_lost(shipped):
    assert messages(shipped, "unreadable") == []
    assert (len(shipped.schema.iods), len(shipped.schema.sop_classes)) == (174, 179)
    assert sum(text.type.endswith("C") for text in shipped.texts) == 2012


def test_the_retired_attribute_in_the_ophthalmic_map_is_a_slip(shipped):
    (slip,) = (each for each in shipped.problems if each.table == "C.8.17.12-1")
    assert "retired Referenced Frame Numbers" in slip.message


def test_a_list_about_one_category_is_not_the_categorys_enumeration(shipped):
    found = values(shipped.schema, "hanging_protocol_display", "FilterByCategory")
    assert found == {("defined", None): ("IMAGE_PLANE",)}


def test_an_earlier_edition_imports_with_the_same_ids(shared, shipped):
    earlier = import_edition(shared / "standard" / "2023e")
    assert messages(earlier, "unreadable") == []
    now = {each.uid: each.iod for each in shipped.schema.sop_classes}
    assert all(now[each.uid] == each.iod for each in earlier.schema.sop_classes)


def test_the_official_markup_imports(shared):
    result = import_edition(shared / "standard" / "official-2016c-excerpt")
    schema = result.schema
    assert list(schema.iods) == [
        "ct_image",
        "enhanced_ct_image",
        "enhanced_x_ray_angiographic_image",
        "rt_dose",
    ]
    assert [id_ for id_ in schema.tables if id_.startswith("rt_dvh")] == ["rt_dvh"]
    assert schema.iods["enhanced_ct_image"].groups_number == "A.38-2"
    assert schema.dictionary["LanguageCodeSequence"].tag == "00080006"
    assert values(schema, "rt_dose", "BitsAllocated") == {("enumerated", None): (16, 32)}
    assert values(schema, "enhanced_ct_image", "ImageType")["enumerated", 2] == ("PRIMARY",)
    rows = [row for table in schema.tables.values() for _, row in walk_rows(table.rows)]
    assert sum(isinstance(row, Attribute) for row in rows) > 1150
    # The excerpt lacks some tables and IODs that its other tables name.
    assert all(" leads to no " in each for each in messages(result, "unreadable"))


def test_the_whole_official_dictionary_imports(shared):
    problems = []
    elements = read_dictionary(Book(shared / "standard/official-2015b/part06.xml"), problems)
    assert len(elements.by_keyword) == 3905
    assert elements.by_keyword["TransferSyntaxUID"].tag == "00020010"
    assert {each.kind for each in problems} == {"skipped"}


def test_the_whole_official_list_of_sop_classes_imports(shared, shipped):
    part3 = Book(shared / "standard/2025e/part03.xml")
    part4 = Book(shared / "standard/official-2020c/part04.xml")
    problems = []
    classes = read_sop_classes(part4, part3, Contents(part3, []), problems)
    now = {each.uid: each.iod for each in shipped.schema.sop_classes}
    assert len(classes) > 140
    assert all(now[each.uid] == each.iod for each in classes)
    lost = [each.message for each in problems if each.kind == "unreadable"]
    assert lost == ["Media Storage Directory Storage leads to no IOD in part03.xml"]
