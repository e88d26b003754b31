import pytest

from iodc_codegen.schema.model import Attribute, Include, ItemCount, Wildcard
from tests.codegen.docbook.books import (
    ATTRIBUTE_HEADS,
    attributes,
    cell,
    imported,
    include,
    line,
    messages,
    module,
    named,
    para,
    row,
    section,
    table,
    xref,
)

CODE = attributes("C.2", "Code Macro", row("CodeValue", "1"))
CODE_VALUE = Attribute("CodeValue", "1")


def rows(result):
    return result.schema.tables["widget"].rows


def test_marks_nest_rows_and_includes(tmp_path):
    result = imported(
        tmp_path,
        module(
            row("ReferencedStudySequence", "2"),
            row("ReferencedImageSequence", "1", depth=1),
            include("C.2-1", depth=2),
            row("Columns", "3", depth=1),
            row("Rows", "1"),
        ),
        CODE,
    )
    inner = Attribute("ReferencedImageSequence", "1", rows=(Include("code"),))
    assert rows(result) == (
        Attribute("ReferencedStudySequence", "2", rows=(inner, Attribute("Columns", "3"))),
        Attribute("Rows", "1"),
    )
    assert result.problems == ()


def test_a_description_gives_the_condition_and_the_item_count(tmp_path):
    text = para("Only a single Item is permitted in this Sequence.") + para(
        f"Required if {named('StationName')} is present."
    )
    (found,) = rows(imported(tmp_path, module(row("ReferencedStudySequence", "1C", text))))
    assert found.condition.required_if == "present(StationName)"
    assert found.items == ItemCount(1, 1)


def test_notes_are_left_out_and_links_and_gaps_are_words(tmp_path):
    text = (
        para(f"See {xref('sect_C.2')} and\n {xref('table_C.2-1')}.")
        + f"<note>{para('Hidden.')}</note>"
        + para(f"Either <itemizedlist><listitem>{para('this')}</listitem></itemizedlist>")
        + para('Cut<remark role="gap"/>')
    )
    result = imported(tmp_path, module(row("Rows", "3", text)), CODE)
    assert result.texts[0].paragraphs == (
        "See Section C.2 and Table C.2-1.",
        "Either",
        "this",
        "Cut [GAP]",
    )


def test_an_include_takes_the_condition_after_its_link(tmp_path):
    after = f" if {named('StationName')} is not present."
    (found,) = rows(imported(tmp_path, module(include("C.2-1", after)), CODE))
    assert (found.table, found.condition.required_if) == ("code", "absent(StationName)")


def test_rows_under_an_include_go_into_the_last_sequence_of_its_macro(tmp_path):
    macro = attributes(
        "C.2", "Code Macro", row("ReferencedImageSequence", "1"), row("CodeValue", "1", depth=1)
    )
    result = imported(tmp_path, module(include("C.2-1"), row("Rows", "3", depth=1)), macro)
    inner = (CODE_VALUE, Attribute("Rows", "3"))
    assert rows(result) == (Attribute("ReferencedImageSequence", "1", rows=inner),)
    assert result.schema.tables["code"].rows[0].rows == (CODE_VALUE,)


def test_an_include_that_lost_its_mark_fills_the_empty_sequence_above(tmp_path):
    result = imported(tmp_path, module(row("ReferencedImageSequence"), include("C.2-1")), CODE)
    assert rows(result) == (Attribute("ReferencedImageSequence", "3", rows=(Include("code"),)),)
    assert len(messages(result, "slip")) == 1


def test_a_sequence_with_no_rows_may_hold_anything(tmp_path):
    (found,) = rows(imported(tmp_path, module(row("ReferencedImageSequence"))))
    assert found.rows == (Wildcard("any"),)


def test_a_row_for_any_attribute_is_a_wildcard_and_a_heading_is_no_row(tmp_path):
    result = imported(
        tmp_path,
        module(
            line(cell("GADGET PARTS", colspan=4)),
            line(cell("Any Attribute of a gadget", colspan=2), "3", ""),
        ),
    )
    assert rows(result) == (Wildcard("any"),)
    assert [each.kind for each in result.problems] == ["skipped"]


def test_a_repeating_group_keeps_its_xx(tmp_path):
    result = imported(
        tmp_path,
        module(line("Overlay Rows", "(60xx,0010)", "1", "")),
        elements=[line("(60XX,0010)", "Overlay Rows", "Overlay\u200bRows", "US", "1", "")],
    )
    assert rows(result) == (Attribute("OverlayRows", "1"),)
    assert result.schema.dictionary["OverlayRows"].tag == "60xx0010"


def test_each_lost_row_is_reported_with_its_place_and_makes_nothing_foreign(tmp_path):
    result = imported(
        tmp_path,
        module(
            row("Rows", "1"),
            row("ReferencedImageSequence", "4"),
            row("CodeValue", "1", depth=1),
            line("Gadget Size", "(0011,0011)", "1", ""),
            include("C.9-1"),
            row("Columns", "1", depth=3),
        ),
    )
    assert rows(result) == (Attribute("Rows", "1"), Wildcard("any"))
    source = (tmp_path / "part03.xml").read_text().splitlines()
    lost = sorted(result.problems, key=lambda each: each.place.line)
    words = ["Referenced Image", "Code Value", "Gadget Size", "C.9-1", "Columns"]
    for problem, word in zip(lost, words, strict=True):
        assert (problem.kind, problem.table) == ("unreadable", "C.1-1")
        assert word in problem.message
        assert word in source[problem.place.line - 1]


def test_two_different_rows_for_one_attribute_are_reported(tmp_path):
    result = imported(tmp_path, module(row("Rows", "1"), row("Rows", "3")))
    assert rows(result) == (Attribute("Rows", "1"),)
    assert messages(result, "unreadable") == ["Rows has two rows in one item; the first is kept"]


def test_the_tag_decides_against_the_name_unless_only_the_name_is_a_sequence(tmp_path):
    result = imported(
        tmp_path,
        module(
            line("Rows", "(0028,0011)", "1", ""),
            line("Referenced Image Sequence", "(0028,0100)", "1", ""),
            row("CodeValue", "1", depth=1),
        ),
    )
    assert [each.keyword for each in rows(result)] == ["Columns", "ReferencedImageSequence"]
    assert len(messages(result, "slip")) == 2


def test_ids_come_from_names_and_a_macro_gives_way_to_a_module(tmp_path):
    result = imported(
        tmp_path,
        attributes("C.2", "Widget Macro", row("Rows")),
        module(row("Rows")),
        attributes("C.3", "3D X-Ray (Gadget) Functional Group Macro", row("Rows")),
        attributes("C.4", "Class Macro", row("Rows")),
    )
    assert {id_: each.number for id_, each in result.schema.tables.items()} == {
        "widget": "C.1-1",
        "widget_macro": "C.2-1",
        "three_d_x_ray_gadget": "C.3-1",
        "class_": "C.4-1",
    }


def test_tables_without_types_are_skipped_and_strange_ones_are_unreadable(tmp_path):
    normalized = table("C.2-1", "Job Module Attributes", (*ATTRIBUTE_HEADS[:2], "Description"))
    strange = table("C.2-2", "Odd Module Attributes", ("Name", "Number"))
    result = imported(tmp_path, module(row("Rows")), section("C.2", "Job", normalized, strange))
    assert list(result.schema.tables) == ["widget"]
    assert [(each.table, each.kind) for each in result.problems] == [
        ("C.2-1", "skipped"),
        ("C.2-2", "unreadable"),
    ]


@pytest.mark.parametrize("caption", ["Example Module Table", "Gadget Keys"])
def test_examples_and_keys_are_no_tables(tmp_path, caption):
    other = section("F.1", "Other", table("F.1-1", caption, ATTRIBUTE_HEADS, row("Rows")))
    result = imported(tmp_path, module(row("Columns")), other)
    assert list(result.schema.tables) == ["widget"]
    assert any(each.startswith(caption) for each in messages(result, "skipped"))


def test_a_row_that_lacks_its_mark_between_nested_rows_is_nested(tmp_path):
    inner = row("Rows", "1", depth=1), row("Columns", "1"), row("CodeValue", "1", depth=1)
    result = imported(tmp_path, module(row("ReferencedStudySequence"), *inner))
    (sequence,) = rows(result)
    assert [each.keyword for each in sequence.rows] == ["Rows", "Columns", "CodeValue"]
    assert messages(result, "slip") == [
        "Columns lacks a '>'; read as nested like the rows around it"
    ]


def test_rows_after_a_sequence_without_any_are_reported_and_not_demanded(tmp_path):
    later = row("ReferencedImageSequence"), row("CodeValue", "1", depth=1), row("Columns", "1")
    result = imported(tmp_path, module(row("ReferencedStudySequence"), row("Rows", "1"), *later))
    assert [each.type for each in rows(result)] == ["3", "3", "3", "1"]
    assert "Rows may lack a '>'" in messages(result, "unreadable")[0]


def test_a_row_keeps_the_id_of_its_conditions_paragraph(tmp_path):
    condition = f"Required if {named('Columns')} is present."
    text = f'<para xml:id="para_a">Some words.</para><para xml:id="para_b">{condition}</para>'
    assert rows(imported(tmp_path, module(row("Rows", "1C", text))))[0].paragraph == "para_b"
