"""Sentences that say which table the rows after them are of, and where they go."""

from dataclasses import replace

import pytest

from iodc.cli import main
from iodc_codegen.patches import apply_patch, load_patch
from iodc_codegen.patches.proposal import draft_patch
from iodc_codegen.schema.dump import write_standard
from tests import tiny
from tests.codegen.patches.garden import GARDEN, HEAD, STUDY_ID, changes_of, row, under

BEAMS = tiny.row(
    "BeamSequence",
    "3",
    tiny.row("BeamName"),
    tiny.row("WedgeSequence", "3", tiny.row("WedgeType"), tiny.row("WedgeID")),
    tiny.row("DeviceID"),
)
DEVICES = tiny.row("DeviceSequence", "3", tiny.row("DeviceID"))
TINY = tiny.schema(
    replace(
        tiny.module("garden", tiny.row("StudyID"), BEAMS, DEVICES), number="C.8-35", section="C.8.1"
    ),
    replace(tiny.module("shed", tiny.row("Modality")), number="C.8-36"),
    tiny.macro("fence", tiny.row("CodeValue")),
)
POND = tiny.module("pond", tiny.row("Columns"))
SCHEMA = replace(
    TINY,
    edition="2030a",
    tables={**TINY.tables, "pond": POND},
    iods={"tiny": replace(TINY.iods["tiny"], number="A.1-1")},
)
TO_TWO = f"{STUDY_ID}\t<s>3</s><u>2</u>\tAn id."
ROWS, COLUMNS = "Rows\t(0028,0010)\t1\tA count.", "Columns\t(0028,0011)\t1\tA count."
IN_GARDEN = "In PS3.3, Table C.8-35,"
WEDGES = ["BeamSequence", "WedgeSequence"]


@pytest.fixture
def draft(tmp_path):
    def run(*lines, against="2030a"):
        (tmp_path / "cp.txt").write_text(HEAD.format(against) + "\n".join(lines), encoding="utf-8")
        drafted = draft_patch(tmp_path / "cp.txt", SCHEMA, {})
        if not drafted.unsettled:
            (tmp_path / "cp.yaml").write_text(drafted.text)
            assert apply_patch(SCHEMA, load_patch(tmp_path / "cp.yaml")) != SCHEMA
        return changes_of(drafted), drafted.unsettled

    return run


def new(keyword, **place):
    return row(keyword, "absent", {"type": "1"}, **place)


@pytest.mark.parametrize("against", ["2030a", "2003"])
@pytest.mark.parametrize(
    "words",
    [
        "In PS3.3, Table C.8-35, modify",
        "In PS 3.3, Table C.8-35, modify the following attributes:",
        "In PS 3.3, C.8-99 (Garden Module Attributes) modify the following attributes:",
        "In Part 3, Section C.8.1, change the Type as shown.",
        "Modify PS3.3 Table C.8-35 as follows",
        "Modify PS3.3 Table C.8\u201335. Garden Module Attributes as follows:",
        "Amend DICOM PS3.3 Table C.8-35 as follows (<u>new</u> is underlined, <s>old</s> struck):",
        "<b>Item #2: Update the Garden Module in PS3.3:</b>",
        "PS3.3, Table C.8-35: modify",
        "In PS3.3, Table C.8-35, modify the\nfollowing row:",
        "Amend PS3.3 as follows:\nC.8.1 Garden Module",
        "Table C.8-99\nGARDEN MODULE ATTRIBUTES",
        "Table C.8-99 -- Garden Module Attributes",
    ],
)
def test_rows_are_of_the_table_that_the_words_before_them_name(draft, words, against):
    expected = [row("StudyID", {"type": "3"}, {"type": "2"})]
    assert draft(words, TO_TWO, against=against) == (expected, ())


@pytest.mark.parametrize("shown", [f">>{ROWS}", under(f">>{ROWS}"), under(f">{ROWS}", "b"), ROWS])
@pytest.mark.parametrize(
    ("words", "after"),
    [
        ("add to Wedge Sequence after Wedge Type", "WedgeType"),
        ("add to the Wedge Sequence (300A,00D1) after Wedge ID (300A,00D4):", "WedgeID"),
        ("insert the following attribute in the Wedge sequence before Wedge ID:", "WedgeType"),
        ("add the following row to (300A,00D1), before (300A,00D3).", "start"),
        ("add to wedge sequence after wedge type", "WedgeType"),
        ("Add after Wedge ID in Wedge Sequence (300A,00D1)", "WedgeID"),
        ("add to Wedge Sequence between Wedge Type (300A,00D3) and Wedge ID:", "WedgeType"),
        ("modify:\nThe following row is added to Wedge Sequence after Wedge ID:", "WedgeID"),
        ("in Wedge Sequence, add as the first attribute:", "start"),
        ("add the following attribute at the end of the Wedge Sequence (300A,00D1):", None),
        ("modify:\nAdd to Wedge Sequence immediately following Wedge Type:", "WedgeType"),
    ],
)
def test_an_added_row_goes_where_the_instruction_says(draft, words, after, shown):
    expected = new("Rows", within=WEDGES, **({"after": after} if after else {}))
    assert draft(f"{IN_GARDEN} {words}", shown) == ([expected], ())


def test_the_neighbour_alone_tells_the_sequence(draft):
    changes = draft("Add to Table C.8-35 after Wedge ID (300A,00D4):", f">>{ROWS}", f">>{COLUMNS}")
    first, second = new("Rows", after="WedgeID"), new("Columns", after="Rows")
    assert changes == ([first | {"within": WEDGES}, second | {"within": WEDGES}], ())


def test_the_sequence_tells_which_of_two_neighbours_is_meant(draft):
    changes = draft(f"{IN_GARDEN} add to Device Sequence after Device ID:", f">{ROWS}")
    assert changes == ([new("Rows", within=["DeviceSequence"], after="DeviceID")], ())


def test_an_instruction_may_stand_below_the_caption(draft):
    changes = draft(GARDEN + "Add to Wedge Sequence after Wedge ID:", f">>{ROWS}")
    assert changes == ([new("Rows", within=WEDGES, after="WedgeID")], ())


def test_a_later_instruction_may_name_a_row_that_an_earlier_one_added(draft):
    changes, points = draft(
        f"{IN_GARDEN} add after Study ID:",
        "Block Sequence\t(300A,00F4)\t3\tBlocks.",
        f">{ROWS}",
        "Add to Block Sequence before Rows:",
        f">{COLUMNS}",
    )
    inside = {"within": ["BlockSequence"]}
    assert (changes[0]["after"], points) == ("StudyID", ())
    assert changes[1:] == [new("Rows", **inside), new("Columns", after="start", **inside)]


@pytest.mark.parametrize("shown", [f">>{ROWS}", under(f">>{ROWS}")])
def test_rows_that_show_the_place_are_not_added(draft, shown):
    context = [
        ">Wedge Sequence\t(300A,00D1)\t3\tWedges.",
        "...",
        ">>Wedge ID\t(300A,00D4)\t3\tAn id.",
    ]
    changes = draft(f"{IN_GARDEN} add to Wedge Sequence after Wedge ID:", *context, shown)
    assert changes == ([new("Rows", within=WEDGES, after="WedgeID")], ())


def test_only_the_attribute_that_is_named_is_added(draft):
    changes = draft("Add Rows (0028,0010) to Table C.8-35:", f"{STUDY_ID}\t3\tAn id.", ROWS)
    assert changes == ([new("Rows", after="StudyID")], ())


def test_the_sequence_tells_which_row_is_changed_or_removed(draft):
    shown = ">Device ID\t(0018,1003)\t{}\tAn id."
    changes = draft(
        f"{IN_GARDEN} in Beam Sequence, modify:",
        shown.format("<s>3</s><u>1</u>"),
        "Delete the following attribute from the Device Sequence:",
        shown.format("3"),
    )
    assert changes[0] == [
        row("DeviceID", {"type": "3"}, {"type": "1"}, within=["BeamSequence"]),
        row("DeviceID", {"type": "3"}, "absent", within=["DeviceSequence"]),
    ]


def test_an_include_is_added_in_its_place(draft):
    (change,), points = draft(
        f"{IN_GARDEN} add to Beam Sequence after Beam Name:", '>Include "Fence Macro"'
    )
    assert (change["include"], change["after"], points) == ("fence", "BeamName", ())


def test_unmarked_entries_of_the_dictionary_are_added(draft):
    changes, points = draft(
        f"{IN_GARDEN} add after Study ID:",
        "Weed Count\t(00FE,0010)\t1\tA count.",
        "In PS 3.6, Section 6, add the following new attributes:",
        "(00FE,0010)\tWeed Count\tWeedCount\tUS\t1",
    )
    assert (changes[0], points) == (new("WeedCount", after="StudyID"), ())
    assert (changes[1]["dictionary"], changes[1]["old"]) == ("WeedCount", "absent")


@pytest.mark.parametrize("table", ["Table A.1-1", "the Tiny IOD"])
def test_a_module_is_added_to_an_iod(draft, table):
    (change,), points = draft(f"Add to {table} before the Shed Module:", "Image\tPond\tC.9\tU")
    assert (change["iod"], change["module"], change["after"], points) == (
        "tiny",
        "pond",
        "garden",
        (),
    )


def test_a_new_section_brings_a_new_table(draft):
    (table, first), points = draft(
        "Add the following new section to PS3.3:",
        "C.9.1 Lawn Macro",
        "Table C.9-1. Lawn Macro",
        ROWS,
    )
    assert (table["new"]["kind"], first["table"], points) == ("macro", "lawn", ())


def test_a_number_that_another_table_has_now_is_not_trusted(draft):
    (change,), (point,) = draft("In PS3.3, Table C.8-36, modify", TO_TWO, against="2003")
    assert change["table"] == "garden"
    assert "shed has its number, but not its rows: confirm" in point


@pytest.mark.parametrize(
    ("lines", "point"),
    [
        ([f"{IN_GARDEN} add:", ROWS], "confirm that the proposal means that table"),
        (["In PS3.3, Table C.8-77, add:", ROWS], "cannot tell which table"),
        (["Add to the Garden Module after Device ID:", f">{ROWS}"], "is there more than once"),
        (
            ["In the Garden Module, add to Weed Sequence:", f">{ROWS}"],
            "Weed Sequence, which is not",
        ),
        ([f"{IN_GARDEN} add to Wedge Sequence after Study ID:", ROWS], "not in that sequence"),
        ([f"{IN_GARDEN} add to Beam Sequence:", f">>>{ROWS}"], "the row has 3 '>'"),
        (["Add to the Garden Module:", ROWS, under(COLUMNS)], "Rows has no marks, but"),
        (["Add to PS3.3:", GARDEN + ROWS, "...", COLUMNS], "only to show the place"),
        ([f"{IN_GARDEN} change the Type of Study ID (0020,0010) to 2."], "no rows follow"),
        ([f"{IN_GARDEN} modify", f"{STUDY_ID}\t2\tAn id."], "rows after this instruction have no"),
    ],
)
def test_what_an_instruction_does_not_settle_is_left_to_the_author(draft, lines, point):
    points = draft(*lines, against="2003")[1]
    assert any(point in each for each in points), points


@pytest.mark.parametrize("what", ["the following Defined Term", "a note", "the following sentence"])
def test_added_words_are_no_added_row(draft, what):
    changes, points = draft(f"{IN_GARDEN} add {what}:", f"{STUDY_ID}\t3\tAn id.")
    assert changes == []
    assert "have no marks" in points[-1]


@pytest.mark.parametrize(
    "prose", ["In the Garden Module, a device may add rows.", "Change of a <u>Garden</u> Module."]
)
def test_prose_of_the_standard_is_no_instruction(draft, prose):
    changes, points = draft(prose, GARDEN + f"{STUDY_ID}\t3\tAn id.")
    assert changes == []
    assert "prose of the proposal" in points[-1]


def test_a_text_without_marks_says_so_whatever_its_legend_shows(draft):
    legend = "Amend PS3.3 as follows (<u>underlined</u> is new, <s>struck</s> is old):"
    changes, (point,) = draft(legend, GARDEN + f"{STUDY_ID}\t3\tAn id.")
    assert changes == []
    assert point.startswith("the text has no marks")


@pytest.mark.parametrize("output", [[], ["-o", "cp.yaml"]])
def test_the_command_says_once_how_to_get_the_marks(tmp_path, monkeypatch, capsys, output):
    few = {keyword: SCHEMA.dictionary[keyword] for keyword in ("Modality", "SOPClassUID")}
    small = tiny.schema(tiny.module("shed", tiny.row("Modality")))
    write_standard(replace(small, dictionary=few), tmp_path / "small" / "standard")
    (tmp_path / "cp.txt").write_text(HEAD.format("2030a") + "Modality (0008,0060) 31 A kind.")
    monkeypatch.chdir(tmp_path)
    assert main(["patch", "import", "cp.txt", "--edition", "small", *output]) == 0
    said = capsys.readouterr().err
    assert (said.count("cp.txt: the text has no marks"), said.count("DOCX, PDF or HTML")) == (1, 1)
