"""Invented proposals in the forms that real ones take, then the real four."""

import pytest
import yaml

from iodc.errors import IodcError
from iodc_codegen.assemble import open_edition
from iodc_codegen.patches import apply_patch, load_patch
from iodc_codegen.patches.proposal import draft_patch
from iodc_codegen.schema.load import load_readings, schema_folder
from tests.codegen.patches.editions import row_of, shipped
from tests.codegen.patches.garden import (
    ELEMENTS,
    GARDEN,
    GROUPS,
    HEAD,
    IF_MR,
    MODULES,
    MR,
    SCHEMA,
    SERIES_DATE,
    STUDY_ID,
    changes_of,
    row,
    under,
)


@pytest.fixture
def draft(tmp_path):
    def run(body, against="2030a", save=str.encode):
        (tmp_path / "cp.txt").write_bytes(save(HEAD.format(against) + body))
        drafted = draft_patch(tmp_path / "cp.txt", SCHEMA, {})
        if not drafted.unsettled:
            (tmp_path / "cp.yaml").write_text(drafted.text)
            assert apply_patch(SCHEMA, load_patch(tmp_path / "cp.yaml")) != SCHEMA
        return changes_of(drafted), drafted.unsettled

    return run


@pytest.mark.parametrize(
    "cell",
    ["<s>3</s><u>2</u>", "~~3~~ <b><u>2</u></b>", "<del>3</del>2", "3<ins>2</ins>", "<u>2</u>"],
)
def test_a_changed_type_is_read_from_any_kind_of_mark(draft, cell):
    expected = [row("StudyID", {"type": "3"}, {"type": "2"})]
    assert draft(f"{GARDEN}{STUDY_ID}\t{cell}\tAn id.") == (expected, ())


@pytest.mark.parametrize("cell", ["31C", "1C"])
def test_a_new_condition_tells_which_type_is_the_new(draft, cell):
    expected = [row("StudyID", {"type": "3"}, {"type": "1C", "required_if": MR})]
    assert draft(f"{GARDEN}{STUDY_ID}\t{cell}\tAn id. <u>{IF_MR}</u>") == (expected, ())


def test_a_later_edition_does_not_stand_in_for_lost_old_text(draft):
    (change,), (point,) = draft(f"{GARDEN}{STUDY_ID}\t1C\t<u>{IF_MR}</u>", against="2029a")
    assert change["old"] == {"type": "?"}
    assert point.startswith("line 8: ")


def test_words_changed_within_a_condition_give_both_formulas(draft):
    text = "Required if Modality (0008,0060) is <s>CT</s><u>MR</u>."
    expected = [row("SeriesDate", {"required_if": 'Modality == "CT"'}, {"required_if": MR})]
    assert draft(f"{GARDEN}{SERIES_DATE}\t1C\t{text}") == (expected, ())


def test_a_bold_space_between_two_marks_is_no_lost_mark(draft):
    text = "Required if Modality (0008,0060) is <b><s>CT</s> <u>MR</u></b>."
    assert draft(f"{GARDEN}{SERIES_DATE}\t1C\t{text}")[1] == ()


def test_changed_wording_that_demands_nothing_is_no_change(draft):
    text = "A <s>day</s><u>date</u>. Required if the moon is full."
    assert draft(f"{GARDEN}{SERIES_DATE}\t1C\t{text}") == ([], ("no change of a table was found",))


def test_values_are_added_and_removed_one_by_one(draft):
    text = "A side.  <b>Enumerated Values:</b>  <b>L</b> left  <s>R right</s>  <u>B both</u>"
    expected = [row("Laterality", ["R"], ["B"], values="enumerated")]
    assert draft(f"{GARDEN}Laterality\t(0020,0060)\t2\t{text}") == (expected, ())


NEW_ROW = f"{GARDEN}Device Sequence\t(0050,0010)\t3\tTools.\n" + under(">Rows\t(0028,0010)\t1\tA.")


@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("Tools", "Tööls").encode("cp1252"),
        lambda text: "".join(f"{n}\t{line}\n" for n, line in enumerate(text.split("\n"))).encode(),
        lambda text: text.replace(">>Rows", ">&gt;Rows").encode(),
        lambda text: "".join(
            f"| {line.replace(chr(9), ' | ')} |\n" if "\t" in line else f"**{line}**\n"
            for line in text.split("\n")
        ).encode(),
    ],
)
def test_a_new_row_is_read_however_the_text_was_saved(draft, save):
    expected = [row("Rows", "absent", {"type": "1"}, within=["DeviceSequence"])]
    assert draft(NEW_ROW, save=save) == (expected, ())


def test_a_struck_row_is_found_in_its_sequence_though_that_is_left_out(draft):
    body = f"{GARDEN}Device Sequence\t(0050,0010)\t3\tTools.\n...\n"
    expected = [row("BeamName", {"type": "3"}, "absent", within=["BeamSequence"])]
    assert draft(body + under(">Beam Name\t(300A,00C2)\t3\tA name.", "s")) == (expected, ())


def test_a_new_attribute_takes_its_keyword_from_the_proposals_dictionary(draft):
    entry = under("(00FE,0010)\tWeed Count\tWeedCount\tUS\t1")
    new_row = under("Weed Count\t(00FE,0010)\t2")
    changes, points = draft(f"{GARDEN}{new_row}\n{ELEMENTS}{entry}")
    assert [each.get("keyword") or each["dictionary"] for each in changes] == ["WeedCount"] * 2
    assert (changes[1]["new"]["vr"], points) == ("US", ())


@pytest.mark.parametrize("tags", ["(0020,00100020,0011)", "(0020,00110020,0010)"])
def test_of_two_tags_run_together_the_retired_one_is_the_old(draft, tags):
    entry = "(0020,0010)\tStudy ID\tStudyID\tSH\t1\t<u>RET</u>"
    changes, points = draft(f"{GARDEN}Study ID\t{tags}\t3\tAn id.\n{ELEMENTS}{entry}")
    assert changes[:2] == [
        row("StudyID", {"type": "3"}, "absent"),
        row("SeriesNumber", "absent", {"type": "3"}),
    ]
    assert (changes[2]["new"], points) == ({"retired": "true", "replaced_by": "SeriesNumber"}, ())


def test_an_include_is_found_by_its_title(draft):
    include = under("Include Table 9-9 \u201cFence Macro Attributes\u201d")
    expected = [{"table": "garden", "include": "fence", "old": "absent", "new": {}}]
    assert draft(GARDEN + include) == (expected, ())


def test_a_new_table_is_drafted_with_its_rows(draft):
    body = under("Table X.2-1. Pond Macro Attributes") + "\n" + under(f"{STUDY_ID}\t1")
    (table, first), points = draft(body)
    assert (table["table"], table["new"]["kind"], first["table"]) == ("pond", "macro", "pond")
    assert points == ()


def test_a_modules_usage_may_run_together(draft):
    (change,), points = draft(f"{MODULES}Image\tGarden\tX.1\tM\n\tShed\t???\tMC - {IF_MR}")
    assert (change["iod"], change["module"], change["old"]) == ("tiny", "shed", {"usage": "M"})
    assert (change["new"], points) == ({"usage": "C", "required_if": MR}, ())


def test_a_groups_usage_is_read(draft):
    (change,), points = draft(f"{GROUPS}Gate\t???\t<s>M</s><u>U</u>")
    assert (change["macro"], change["new"], points) == ("gate", {"usage": "U"}, ())


def test_a_new_sop_class_is_read(draft):
    (change,), points = draft(under("Weed Storage\t1.2.3.9\tTiny IOD"))
    assert (change["sop_class"], change["new"]["iod"], points) == ("1.2.3.9", "tiny", ())


@pytest.mark.parametrize(
    ("body", "point"),
    [
        (f"{GARDEN}{STUDY_ID}\t32\tAn id.", "line 8: two Types run together"),
        (f"{GARDEN}{STUDY_ID}\t1\tAn id.", "line 8: StudyID has no marks, but the edition has"),
        (f"{GARDEN}{STUDY_ID}\t<s>1</s><u>2</u>\tAn id.", "line 8: does not fit edition 2030a"),
        (f"{GARDEN}{STUDY_ID}\t31C\t<u>Required if ??? is present.</u>", "required_if"),
        (f"{GARDEN}{STUDY_ID}\t31C\t<u>Required: or, and.</u>", "fill in required_if"),
        (f"{GARDEN}{STUDY_ID}\t3\t<u>Weeds shall not grow.</u>", "grammar cannot read"),
        (f"{GARDEN}{STUDY_ID}\t3\tIt is <b>not</b> long.", "neither underlined nor struck"),
        (f"{GARDEN}{STUDY_ID}\t3\t<u>An id.", "line 8: an underline or a strike does not"),
        (f"{GARDEN}Study ID\t(0020,00100020,0011)\t3\tAn id.", "two tags run together"),
        (GARDEN + under("Rows\t(0028,0011)\t1\tA."), "that of Columns, but the name is not"),
        (GARDEN + under("Weeds\t(00FE,0010)\t1\tA."), "nor the proposal has this row's tag"),
        (GARDEN + under("Include ???"), "included table is lost"),
        (GARDEN + "...\n" + under(">Rows\t(0028,0010)\t1\tA."), "confirm the sequences"),
        (GARDEN + "Weeds\t<u>many</u>", "line 8: cannot read this row"),
        (GARDEN.replace("Garden", "Park") + under(f"{STUDY_ID}\t1"), "which table of the edition"),
        (f"{MODULES}Image\tShed\tX.2\tMU", "two usages run together"),
        ("X.1.1 Weeds\n\nWeeds <u>shall</u> go.", "line 8: prose of X.1.1 is marked"),
        ("X.1.1 Weeds\n\nWeeds shall go.", "line 6: prose of X.1.1 has no marks"),
    ],
)
def test_what_the_text_does_not_settle_is_left_to_the_author(draft, body, point):
    points = draft(body)[1]
    assert any(point in each for each in points), points


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"\x89PNG\0", "not text"), (b"", "not a correction"), (b"a" * 2**21, "larger than")],
    ids=["image", "empty", "huge"],
)
def test_a_file_that_is_no_proposal_is_refused(tmp_path, content, message):
    (tmp_path / "cp.txt").write_bytes(content)
    with pytest.raises(IodcError, match=rf"cp\.txt: {message}"):
        draft_patch(tmp_path / "cp.txt", SCHEMA, {})


@pytest.mark.parametrize("name", ["cp337", "cp1822", "cp1842", "cp2331"])
def test_the_draft_of_a_real_proposal_has_the_targets_of_its_patch(shared, name):
    readings = load_readings(schema_folder() / "readings")
    drafted = draft_patch(shared / "proposals" / f"{name}.txt", shipped(), readings)
    keys = ("table", "iod", "macro", "keyword", "dictionary")
    found = {tuple(each[key] for key in keys if key in each) for each in changes_of(drafted)}
    written = load_patch(schema_folder() / "patches" / f"{name}.yaml")
    targets = [change.target for change in written.changes if change.target.kind != "rule"]
    assert found == {tuple(filter(None, (each.owner, each.name))) for each in targets}
    assert yaml.safe_load(drafted.text)["against"] == written.against
    assert drafted.unsettled


def test_the_official_text_of_2016_settles_the_old_type_of_cp1822(shared):
    official = open_edition(shared / "standard" / "official-2016c-excerpt").assemble().schema
    (change,) = changes_of(draft_patch(shared / "proposals" / "cp1822.txt", official, {}))
    old = row_of(official, "multi_frame_dimension", "DimensionIndexSequence").type
    assert (change["old"], change["new"]["type"]) == ({"type": old}, "1C")


IF_CT = "Required if Modality (0008,0060) is CT."
CT, WITH_ID = 'Modality == "CT"', "Study ID (0020,0010) is present"


@pytest.mark.parametrize(
    ("sentence", "new"),
    [
        (f"Also required if {WITH_ID}.", {"required_if": f"{CT} or present(StudyID)"}),
        (f"Mandatory if {WITH_ID}.", {"required_if": f"{CT} or present(StudyID)"}),
        (
            f"It may be omitted when {WITH_ID}.",
            {"required_if": f"{CT} and absent(StudyID)", "otherwise": CT},
        ),
        ("It is permitted in all other cases.", {"otherwise": "allowed"}),
        ("Gardeners are free to add it.", {"required_if": "?", "otherwise": "?"}),
    ],
)
def test_a_sentence_added_to_a_condition_is_drafted_or_left_open(draft, sentence, new):
    [change], points = draft(f"{GARDEN}{SERIES_DATE}\t1C\tA date. {IF_CT} <u>{sentence}</u>")
    assert (change["new"], bool(points)) == (new, "?" in new.values())


@pytest.mark.parametrize("sentence", [f"May be omitted when {WITH_ID}.", "Sheds do without it."])
def test_an_exemption_in_a_row_without_a_condition_is_asked_about(draft, sentence):
    points = draft(f"{GARDEN}Laterality\t(0020,0060)\t2\tA side. <u>{sentence}</u>")[1]
    assert any("may bear on presence, but Type 2 has no condition" in each for each in points)


def test_an_exemption_in_a_usage_cell_is_left_open(draft):
    [change], points = draft(f"{MODULES}Image\tShed\tX.2\tM <u>- Not needed for sheds</u>")
    assert ("?" in change["new"].values(), len(points)) == (True, 1)


def test_the_description_cell_of_an_include_counts(draft):
    [change], _ = draft(GARDEN + under(f'Include "Gate Macro Attributes"\t\t\t{IF_MR}'))
    assert change["new"] == {"required_if": MR}
