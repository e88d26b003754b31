"""Imports of the texts in ../shared."""

import re

import pytest

from iodc_codegen.assemble import Edition, assemble_standard
from iodc_codegen.docbook import import_edition
from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.dictionary import read_dictionary
from iodc_codegen.docbook.sop_classes import in_schema, read_sop_classes
from iodc_codegen.regenerate.output import plan
from iodc_codegen.schema.dump import render_standard
from iodc_codegen.schema.load import schema_folder
from iodc_codegen.schema.model import Attribute
from iodc_codegen.schema.traverse import walk_rows
from tests.codegen.docbook.books import messages
from tests.codegen.patches.editions import Validators


@pytest.fixture(scope="module")
def shipped(shared):
    return import_edition(shared / "standard" / "nema")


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
    assert (len(shipped.schema.iods), len(shipped.schema.sop_classes)) == (172, 176)
    assert shipped.kept == ("PS3.18",)
    assert not [id_ for id_ in shipped.schema.tables if id_.startswith("example")]
    assert sum(id_.endswith("_keys") for id_ in shipped.schema.tables) == 33
    assert "basic_directory" in shipped.schema.iods


def test_lists_of_values_land_on_their_own_rows(shipped):
    assert (
        "SHA3_256" in values(shipped.schema, "digital_signatures", "MACAlgorithm")["defined", None]
    )
    assert values(shipped.schema, "digital_signatures", "Signature") == {}
    assert "TIN" in values(shipped.schema, "ct_image", "FilterMaterial")["defined", None]
    assert "CHEST" in values(shipped.schema, "general_series", "BodyPartExamined")["defined", None]


def test_the_retired_attribute_in_the_ophthalmic_map_is_a_slip(shipped):
    (slip,) = (each for each in shipped.problems if each.table == "C.8.17.12-1")
    assert "retired Referenced Frame Numbers" in slip.message


def test_a_list_about_one_category_is_not_the_categorys_enumeration(shipped):
    found = values(shipped.schema, "hanging_protocol_display", "FilterByCategory")
    assert found == {("defined", None): ("IMAGE_PLANE",)}


@pytest.mark.long
def test_an_earlier_edition_imports_with_the_same_ids(shared, shipped):
    earlier = import_edition(shared / "standard" / "nema-2024a")
    assert messages(earlier, "unreadable") == []
    now = {each.uid: each.iod for each in shipped.schema.sop_classes}
    assert all(now[each.uid] == each.iod for each in earlier.schema.sop_classes)


@pytest.fixture(scope="module")
def excerpt(shared):
    return import_edition(shared / "standard" / "official-2016c-excerpt")


def test_lost_marks_in_an_official_text_are_reported_and_make_no_errors(shared, excerpt):
    assert any("lack a '>'" in each for each in messages(excerpt, "unreadable"))
    validators = Validators(assemble_standard(excerpt.schema).schema, "ct_image")
    files = sorted((shared / "cases" / "valid" / "ct").iterdir())
    found = [each for path in files for each in validators.findings(path.read_bytes())]
    assert files
    assert [each.message for each in found if each.severity == "error"] == []


def test_the_markup_of_2016_imports(excerpt):
    schema = excerpt.schema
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
    assert all(re.search(" leads to no |lack a '>'", e) for e in messages(excerpt, "unreadable"))


def test_the_whole_official_dictionary_imports(shared):
    problems = []
    elements = read_dictionary(Book(shared / "standard/official-2015b/part06.xml"), problems)
    assert len(elements.by_keyword) == 3905
    assert elements.by_keyword["TransferSyntaxUID"].tag == "00020010"
    assert {each.kind for each in problems} == {"skipped"}


def test_the_whole_official_list_of_sop_classes_imports(shared, shipped):
    part4 = Book(shared / "standard/official-2020c/part04.xml")
    problems = []
    classes = read_sop_classes(part4, in_schema(shipped.schema), problems)
    now = {each.uid: each.iod for each in shipped.schema.sop_classes}
    assert len(classes) > 140
    assert all(now[each.uid] == each.iod for each in classes)
    assert [each.message for each in problems if each.kind == "unreadable"] == []
