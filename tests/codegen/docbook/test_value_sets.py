import pytest

from tests.codegen.docbook.books import (
    attributes,
    imported,
    line,
    messages,
    module,
    named,
    para,
    row,
    section,
    table,
    terms,
    xref,
)

ENUMERATED = "Enumerated Values:"
DEFINED = "Defined Terms:"
SEE = f"See {xref('sect_C.5')}."


@pytest.fixture
def sets(tmp_path):
    def read(keyword, text, *sections, before=""):
        read.result = imported(tmp_path, module(before, row(keyword, "1", text)), *sections)
        found = read.result.schema.tables["widget"].rows[-1].value_sets
        return [(each.kind, each.position, each.when, *each.values) for each in found]

    return read


@pytest.mark.parametrize(
    ("keyword", "written", "values"),
    [
        ("PixelRepresentation", ["0000H", "000AH", "+1"], [0, 10, 1]),
        ("SliceThickness", ["0.5", "-2"], [0.5, -2]),
        ("FrameIncrementPointer", ["00181063H", "(0028,0010)"], ["FrameTime", "Rows"]),
        ("PatientSex", ["00", "A B"], ["00", "A B"]),
    ],
)
def test_terms_are_read_by_the_vr(sets, keyword, written, values):
    assert sets(keyword, terms(ENUMERATED, *written)) == [("enumerated", None, "True", *values)]


def test_an_enumeration_with_a_term_that_is_no_value_binds_nothing(sets):
    assert sets("Rows", terms(ENUMERATED, "1", "even numbers")) == []
    assert "'even numbers'" in messages(sets.result, "unreadable")[0]


def test_a_title_gives_the_value_and_the_condition(sets):
    text = terms("Value 2 Enumerated Values:", "A") + terms(
        f"Defined Terms if {named('PatientSex')} is F:", "B"
    )
    assert sets("ImageType", text) == [
        ("defined", None, 'PatientSex == "F"', "B"),
        ("enumerated", 2, "True", "A"),
    ]


def test_a_lead_in_can_make_a_list_conditional(sets):
    text = para(f"When {named('PatientSex')} is F, then the choice is:") + terms(ENUMERATED, "1")
    assert sets("Rows", text) == [("enumerated", None, 'PatientSex == "F"', 1)]


def test_a_list_in_a_note_binds_nothing(sets):
    assert sets("Rows", f"<note>{terms(ENUMERATED, '1')}</note>") == []


def test_a_section_named_for_the_attribute_gives_its_values(sets):
    found = sets("Rows", SEE, section("C.5", "Rows", terms(ENUMERATED, "8")))
    assert found == [("enumerated", None, "True", 8)]


def test_a_section_about_another_attribute_gives_nothing(sets):
    assert sets("Rows", SEE, section("C.5", "Columns", terms(ENUMERATED, "8"))) == []


def test_a_mere_mention_does_not_make_a_list_the_attributes(sets):
    lead_in = para(f"Whatever {named('Rows')} is, the width is one of these.")
    assert sets("Rows", SEE, section("C.5", "Sizes", lead_in, terms(ENUMERATED, "8"))) == []


def test_a_section_for_two_attributes_gives_each_its_own_list(sets):
    both = section(
        "C.5",
        "Rows and Columns",
        terms(f"Enumerated Values of {named('Columns')}:", "4"),
        para(f"{named('Rows')} is one of these."),
        terms(ENUMERATED, "8"),
        terms(ENUMERATED, "9"),
    )
    assert sets("Rows", SEE, both) == [("enumerated", None, "True", 8)]
    assert sets("Columns", SEE, both) == [("enumerated", None, "True", 4)]


def test_a_row_can_ask_for_the_terms_of_another_attribute(sets):
    modality = section("C.5", "Modality", terms(DEFINED, "AA"))
    found = sets("EquipmentModality", f"See {xref('sect_C.5')} for Defined Terms.", modality)
    assert found == [("defined", None, "True", "AA")]


def test_a_rows_own_list_outranks_the_section(sets):
    wider = section("C.5", "Rows", terms(ENUMERATED, "8", "9"))
    assert sets("Rows", terms(DEFINED, "1") + para(SEE), wider) == [("defined", None, "True", 1)]


def test_the_milder_word_holds_where_row_and_section_disagree(sets):
    rows = section("C.5", "Rows", terms(ENUMERATED, "8"))
    found = sets("Rows", f"See {xref('sect_C.5')} for Defined Terms.", rows)
    assert found == [("defined", None, "True", 8)]
    assert len(messages(sets.result, "slip")) == 1


def test_a_lead_in_names_the_value_and_a_list_for_no_certain_value_is_left_out(sets):
    types = section(
        "C.5",
        "Image Type",
        para("Value 2 follows Value 1."),
        terms(ENUMERATED, "B"),
        para("These also occur."),
        terms(ENUMERATED, "C"),
    )
    assert sets("ImageType", SEE, types) == [("enumerated", 2, "True", "B")]
    assert "which Value" in messages(sets.result, "skipped")[0]


def test_tables_of_terms_in_subsections_add_up(sets):
    heads = ("Enumerated Value Name", "Meaning")
    one = table("C.5-1", "Image Type and Frame Type Value 3", heads, line("A", "x"))
    two = table("C.5-2", "Frame Type Value 3", heads, line("More", ""), line("B", "x"))
    kinds = section("C.5", "Kinds", section("C.5.1", "Flavor", one, two))
    assert sets("FrameType", SEE, kinds) == [("enumerated", 3, "True", "A", "B")]
    assert sets("ImageType", SEE, kinds) == [("enumerated", 3, "True", "A")]


def test_terms_that_extend_another_section_are_added_to_its_terms(sets):
    lead_in = para(f"Take the Defined Terms of {xref('sect_C.6')}, plus these:")
    found = sets(
        "PatientPosition",
        SEE,
        section("C.5", "Patient Position", lead_in, terms(DEFINED, "A")),
        section("C.6", "Patient Position", terms(DEFINED, "B")),
    )
    assert found == [("defined", None, "True", "A", "B")]


def test_a_partial_enumeration_binds_nothing(sets):
    partial = section("C.5", "Rows", para("These are additional."), terms(ENUMERATED, "8"))
    assert sets("Rows", SEE, partial) == []


def test_a_column_of_allowed_combinations_is_an_enumeration(sets):
    rows = [line("8", "8"), line("16", "10 or 12, 16"), line("1", "-")]
    combinations = table("C.5-1", "Pairs", ("Bits Allocated", "Bits Stored"), *rows)
    bits = section("C.5", "Bits", para("Here are the Enumerated Values."), combinations)
    found = sets("BitsStored", f"For Enumerated Values See {xref('sect_C.5')}.", bits)
    assert found == [("enumerated", None, "True", 8, 10, 12, 16)]


def test_values_come_from_the_row_that_a_description_names(sets):
    same = f"Enumerated Values for {named('Rows')} are the same as for {named('Columns')}."
    columns = row("Columns", "1", terms(ENUMERATED, "8"))
    assert sets("Rows", same, before=columns) == [("enumerated", None, "True", 8)]
    macro = attributes("C.5", "Size Macro", row("Rows", "1", terms(DEFINED, "7")))
    found = sets("Rows", f"See {xref('sect_C.5')} for Defined Terms.", macro)
    assert found == [("defined", None, "True", 7)]
    assert sets("Rows", SEE, macro) == []


def test_values_that_are_promised_and_not_found_are_reported(sets):
    assert sets("Rows", "Another part has the Defined Terms.") == []
    assert messages(sets.result, "skipped") == ["Rows has values that are in no list of its own"]


def test_a_caption_that_names_one_of_two_attributes_serves_both(sets):
    listed = table(
        "C.5-1", f"Defined Terms of {named('ImageType')} Value 3", ["Defined Term"], line("A")
    )
    lead_in = para(f"These go in {named('ImageType')} and in {named('FrameType')}:")
    found = sets("FrameType", SEE, section("C.5", "Image Type and Frame Type", lead_in, listed))
    assert found == [("defined", 3, "True", "A")]


@pytest.mark.parametrize(("more", "count"), [("", 1), (para("Here it may be anything."), 0)])
def test_a_section_that_only_points_on_gives_the_values_there(sets, more, count):
    pointer = para(f"Value 2 of {named('ImageType')} is discussed in {xref('sect_C.6')}.")
    general = section("C.6", "Image Type", terms("Value 2 Enumerated Values:", "A"))
    found = sets("ImageType", SEE, section("C.5", "Flavour", pointer, more), general)
    assert found == [("enumerated", 2, "True", "A")][:count]


def test_a_row_takes_the_values_of_one_that_it_calls_the_same(sets):
    text = f"Enumerated Values are the same as those for {named('Rows')}."
    found = sets("Columns", text, before=row("Rows", "1", terms(ENUMERATED, "8")))
    assert found == [("enumerated", None, "True", 8)]


def test_a_table_of_combinations_gives_its_column(sets):
    heads = ("Rows", "Columns")
    allowed = table("C.5-1", "Enumerated Values", heads, line("1", "8 or 16"), line("3", "-"))
    text = f"See {xref('sect_C.5')} for Enumerated Values."
    found = sets("Columns", text, section("C.5", "Shapes", allowed))
    assert found == [("enumerated", None, "True", 8, 16)]
