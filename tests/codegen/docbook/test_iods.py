from iodc_codegen.schema.model import GroupUse, ModuleUse, SopClass
from tests.codegen.docbook.books import (
    GROUP_HEADS,
    attributes,
    cell,
    imported,
    iod,
    line,
    messages,
    module,
    named,
    para,
    row,
    section,
    sop_class,
    table,
    use,
    xref,
)

WIDGET = module(row("Rows"))
OTHERS = attributes("C.2", "Gadget Module", row("Columns")) + attributes(
    "C.3", "Gizmo Module", row("Modality")
)
FRAMES = module(
    row("SharedFunctionalGroupsSequence", "1"),
    line(cell("&gt;Include some Functional Group Macros", colspan=4)),
) + attributes("C.2", "Size Macro", row("PixelMeasuresSequence", "1"))
GROUPS = section(
    "A.1.4",
    "Groups",
    table(
        "A.1-2",
        "Widget Image Functional Group Macros",
        GROUP_HEADS,
        use("Size", "C.2", "M - May not be used as a Shared Functional Group.", entity=()),
    ),
)


def test_an_entity_spans_its_rows(tmp_path):
    uses = iod(
        use("Widget", "C.1", entity=[cell("Series", rowspan=2)]),
        use("Gadget", "C.2", "U", entity=()),
        use("Gizmo", "C.3", f"C - Required if {named('StationName')} is present"),
    )
    found = imported(tmp_path, WIDGET, OTHERS, iods=uses).schema.iods["widget_image"]
    assert found.modules[:2] == (
        ModuleUse("widget", "Series", "M"),
        ModuleUse("gadget", "Series", "U"),
    )
    assert found.modules[2].entity == "Image"
    assert found.modules[2].condition.required_if == "present(StationName)"


def test_a_module_is_found_by_its_name_or_else_by_its_link(tmp_path):
    uses = iod(use("Widget", "C.2"), use("The Old Gizmo", "C.3"), use("Nothing", "C.9"))
    result = imported(tmp_path, WIDGET, OTHERS, iods=uses)
    modules = result.schema.iods["widget_image"].modules
    assert [each.module for each in modules] == ["widget", "gizmo"]
    assert [each.kind for each in result.problems] == ["slip", "unreadable"]


def test_a_usage_that_is_not_m_c_or_u_is_reported(tmp_path):
    result = imported(tmp_path, WIDGET, iods=iod(use("Widget", "C.1", "Perhaps")))
    assert messages(result, "unreadable") == ["the usage of Widget is not M, C or U"]


def test_an_iod_gets_the_functional_groups_that_its_section_points_to(tmp_path):
    pointer = section("A.2.4", "Groups", para(f"They are those of {xref('table_A.1-2')}."))
    iods = iod(more=GROUPS) + iod(name="Color Widget", number="A.2", more=pointer)
    result = imported(tmp_path, FRAMES, iods=iods)
    for each in result.schema.iods.values():
        assert each.groups == (GroupUse("size", "M", side="per_frame"),)
        assert each.groups_number == "A.1-2"
    assert result.problems == ()


def test_an_iod_whose_functional_groups_are_not_found_is_reported(tmp_path):
    result = imported(tmp_path, FRAMES)
    assert "no table of them" in messages(result, "unreadable")[0]


def test_the_modules_of_a_directory_have_no_entity_column(tmp_path):
    heads = ("Module", "Reference", "Usage", "Module Description")
    uses = line("Widget", para(xref("sect_C.1")), "M", "Some words")
    directory = section("F.3", "Shelf", table("F.3-1", "Shelf IOD Modules", heads, uses))
    result = imported(tmp_path, WIDGET, directory)
    assert result.schema.iods["shelf"].modules == (ModuleUse("widget", "Directory", "M"),)


def test_sop_classes_follow_their_links_and_are_sorted_by_number(tmp_path):
    classes = [
        sop_class("B Storage", "1.2.\u200b10"),
        sop_class("A Storage", "1.2.9"),
        sop_class("Lost Storage", "1.2.8", "A.7"),
    ]
    result = imported(tmp_path, WIDGET, classes=classes)
    assert result.schema.sop_classes == (
        SopClass("1.2.9", "A Storage", "widget_image"),
        SopClass("1.2.10", "B Storage", "widget_image"),
    )
    assert messages(result, "unreadable") == ["Lost Storage leads to no IOD in part03.xml"]


def test_a_uid_that_is_too_long_is_reported(tmp_path):
    classes = [sop_class(), sop_class("Long Storage", "1." + "2" * 5000)]
    result = imported(tmp_path, WIDGET, classes=classes)
    assert messages(result, "unreadable") == ["'Long Storage' is no SOP class with a UID"]
