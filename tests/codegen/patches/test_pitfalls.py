"""The compiler's warnings: what has one, where it is placed, and that its remedy works."""

import json
import re
from dataclasses import replace
from pathlib import Path
from textwrap import dedent

import pytest

from iodc.cli import main
from iodc_codegen.assemble import assemble
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.source import source
from iodc_codegen.patches.pitfalls import cautions
from iodc_codegen.schema import model as m
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.traverse import formulas_of, walk_clauses
from iodc_codegen.schema.yaml_reader import Node, parse_yaml, read_yaml
from tests import tiny

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="module")
def schema():
    return assemble().schema


def of_check(schema, formula, keyword="PixelSpacing"):
    document = json.dumps({"attributes": [{"keyword": keyword, "checks": formula}]})
    return [each.text for each in cautions(parse_yaml(document), schema)]


def lines(schema, text):
    return [each.place.line for each in cautions(parse_yaml(dedent(text).lstrip()), schema)]


def marked(text):
    return [at for at, line in enumerate(text.lstrip().splitlines(), 1) if line.endswith("# !")]


def holds(formula, **attributes):
    """In generated code. None if it is unknown."""
    rules = [
        m.Rule("no", "", "", formula, "PixelSpacing", ("main",)),
        m.Rule("yes", "", "", "False", "PixelSpacing", ("main",), when=formula),
    ]
    table = tiny.module("main", *map(tiny.row, {"PixelSpacing", *attributes}))
    found = {each.rule for each in tiny.compiled(table, rules=rules)(**attributes)}
    return True if "yes" in found else False if "no" in found else None


SPACING, IMAGER, TYPE = "PixelSpacing", "ImagerPixelSpacing", "ImageType"


@pytest.mark.parametrize(
    ("formula", "keeps", "slips"),
    [
        ("this <= 1", {SPACING: [1, 1]}, {SPACING: [1, 2]}),
        ("1 >= PixelSpacing", {SPACING: [1, 1]}, {SPACING: [2, 1]}),
        ("this in (1, 2)", {SPACING: [1, 2]}, {SPACING: [1, 3]}),
        ("this == ImagerPixelSpacing", {SPACING: [1, 2], IMAGER: [1, 2]}, {IMAGER: [1, 3]}),
        ("this < ImagerPixelSpacing", {SPACING: [1, 2], IMAGER: [2, 3]}, {IMAGER: [2, 1]}),
        ("abs(this - ImagerPixelSpacing) < 1", {SPACING: [1, 2], IMAGER: [1, 2]}, {IMAGER: [1, 9]}),
        ("this * Rows < 10", {SPACING: [1, 2], "Rows": 4}, {SPACING: [1, 3]}),
        ("Rows > this", {SPACING: [1, 2], "Rows": 4}, {SPACING: [1, 5]}),
        ('matches(ImageType, r"\\D+")', {TYPE: ["A", "B"]}, {TYPE: ["A", "2"]}),
    ],
)
def test_the_form_for_all_values_catches_what_slips_through(schema, formula, keeps, slips):
    [text] = of_check(schema, formula)
    remedy = re.search(r"for all of them write `(.+?)`", text)[1]
    assert (holds(formula, **keeps | slips), holds(remedy, **keeps | slips)) == (True, False)
    assert holds(remedy, **keeps) is True
    for form in re.findall(r"write `(.+?)`", text):
        assert of_check(schema, form) == []


@pytest.mark.parametrize(
    ("formula", "equal", "other"),
    [
        ('ImageType == "A\\\\B"', {TYPE: ["A", "B"]}, {TYPE: ["A", "C"]}),
        ('PatientID == ""', {"PatientID": ""}, {"PatientID": "1"}),
        (
            "ExaminedBodyThickness == 0.1",
            {"ExaminedBodyThickness": 0.1},
            {"ExaminedBodyThickness": 0.2},
        ),
    ],
)
def test_the_form_for_a_dead_constant_matches(schema, formula, equal, other):
    [text] = of_check(schema, formula)
    remedy = re.search(r"write `(.+?)`", text)[1]
    assert holds(formula, **equal) is not True
    assert (holds(remedy, **equal), holds(remedy, **other)) == (True, False)


@pytest.mark.parametrize(
    ("formula", "part"),
    [
        ("this != ImagerPixelSpacing", "`whole(this) != whole(ImagerPixelSpacing)`"),
        ("sum(x.WindowWidth for x in frames) > 1", "for x in frames for v in values(x.WindowW"),
        ("all(v < WindowWidth for v in values(this))", "v < v2 for v2 in values(WindowWidth)"),
        ('DateOfLastCalibration >= "2020"', "takes only the first Value"),
        ("not not this > 1", "as soon as one Value fits"),
        ('PatientSex == "Female"', 'did you mean "F"?'),
        ('PatientSex != "FEMALE"', 'not among its Enumerated Values; did you mean "F"?'),
        ('PatientSex in ("M", "U")', 'it is one of "M", "F", "O"'),
        ('"ct" == Modality', 'did you mean "CT"?'),
        ('Modality not in ("CT ", "MR")', 'without theirs; did you mean "CT"?'),
        ('Modality == "CT\\\\MR"', "its VM is 1"),
        ('LossyImageCompression == "YES"', '"00", "01"'),
        ('ImageType[3] == "axial"', 'did you mean "AXIAL"?'),
        ('any(v == "localizer" for v in values(ImageType))', 'did you mean "LOCALIZER"?'),
        ('ImageType != "A\\\\\\\\C"', '`not (ImageType[1] == "A" and absent(ImageType[2]) and'),
        ('StudyDate == "2020-01-01"', 'did you mean "20200101"?'),
        ('StudyDate == "20200230"', "not a date in the calendar"),
        ('StudyTime == "12:30"', 'did you mean "1230"?'),
        ('PatientAge == "45Y"', 'did you mean "045Y"?'),
        ('SOPClassUID == "CT Image Storage"', 'did you mean "1.2.840.10008.5.1.4.1.1.2"?'),
        ('StationName == "12345678901234567"', "SH allows 16"),
        ("Rows == 65536", "is beyond US"),
        ("SmallestImagePixelValue == -40000", "-32768 to 65535"),
        ("InstanceNumber != 1.5", "is a fraction"),
        ('has_code(ViewCodeSequence, "SCT", "399162004")', '"399162004", "SCT")`'),
        ('has_code(ViewCodeSequence, "1 ", "SCT")', 'did you mean "1"?'),
        ('has_code(ViewCodeSequence, "1", "sct")', 'did you mean "SCT"?'),
        ('transfer_syntax() == "Implicit VR Little Endian"', 'mean "1.2.840.10008.1.2"?'),
        ('transfer_syntax() in ("1.2.840.10008.5.1.4.1.1.2",)', "the UID of CT Image Storage"),
    ],
)
def test_a_pitfall_has_one_warning(schema, formula, part):
    [text] = of_check(schema, formula)
    assert part in text


@pytest.mark.parametrize(
    "formula",
    [
        'ImageType == "LOCALIZER" or ImageType not in ("A", "B") or ReferencedFrameNumber == 1',
        "this[1] <= 1 and this[1] == ImagerPixelSpacing[2] and Rows == Columns",
        "not (this < 0 or Rows == 1) and this != 0",
        "count(this) == 1 and PixelSpacing > 1",
        "lowest(this) > 0 and count(this) > Rows and has_value(this)",
        "unique(x.ImagePositionPatient for x in frames)",
        "unique((x.ImagePositionPatient, x.Rows) for x in frames)",
        'listed(ImageType, "Paired Body Part") or is_private(FrameIncrementPointer)',
        "FrameIncrementPointer == tag(FrameTime)",
        'Modality == "HOMEMADE" and ImageType[3] == "MINE" and Manufacturer == "Acme, é"',
        'ImageComments == " a\\\\b" and StudyDate >= "2020"',
        "Rows == 2.0 and SliceThickness == 0.1 and ExaminedBodyThickness == 0.5 and Rows < 70000",
        "any(i == 0.5 for i in positions(this))",
        'has_code(ViewCodeSequence, "a value of more than 16 characters", "99Acme")',
        'transfer_syntax() in ("1.2.840.10008.1.2.4.50", "1.2.840.113619.5.2")',
        'any(x.PatientSex == "U" for x in InventoriedStudiesSequence)',
        "this <= ",
        'Rows == "1" and this <= 1',
        "NoSuchKeyword == 1 and no_such_function(this)",
    ],
)
def test_what_is_meant_or_unsound_has_none(schema, formula):
    assert of_check(schema, formula) == []


def listing(*values, kind="enumerated", **more):
    return tiny.row(TYPE, value_sets=(m.ValueSet(kind, values, **more),))


@pytest.mark.parametrize(
    ("rows", "operand", "count"),
    [
        ([listing("A"), listing("B")], "this", 1),
        ([listing("A"), listing("X")], "this", 0),
        ([listing("A"), tiny.row(TYPE)], "this", 0),
        ([listing("A"), listing("B", kind="defined")], "this", 0),
        ([listing("A", when="Rows == 1")], "this", 0),
        ([listing("A", position=1)], "this[1]", 1),
        ([listing("A", position=1)], "this[2]", 0),
        ([listing("A", position=1)], "this", 0),
        ([], "this", 0),
    ],
)
def test_enumerated_values_count_only_where_every_row_binds(rows, operand, count):
    small = tiny.schema(*(tiny.module(f"m{at}", row) for at, row in enumerate(rows)))
    assert len(of_check(small, f'{operand} == "X"', TYPE)) == count


PROFILE = """
name: this <= 1
let:
  fine: PixelSpacing <= 1  # !
  spacing: PixelSpacing
facts:
  keyword: {meaning: a name that is a key too}
modules:
  - module: device
    required_if: Modality == "ct"  # !
    otherwise: allowed
attributes:
  - keyword: PatientSex
    defined:
      - F
      - UNKNOWN  # !
    checks:
      - has_value(this)
      - require: this != "U"  # !
  - keyword: ImageType
    value_sets:
      - position: 3
        when: WindowWidth > 1  # !
        enumerated: [axial]  # !
  - keyword: InventoriedStudiesSequence
    attributes:
      - {keyword: PatientSex, checks: this != "U"}
      - {keyword: WindowWidth, forbidden_if: this > 1}  # !
anywhere:
  - {keyword: PatientSex, checks: this != "U"}
  - keyword: [Rows, PixelSpacing, private, "(0009,xxxx)"]
    checks: this > 1  # !
    forbidden_if: present(this) and Modality == "ct"  # !
confidentiality:
  retain_uids: Modality == "ct"  # !
rules:
  - keyword: PixelSpacing
    when: fine
    require: fine or spacing > 2  # !
    message: it is {this}, {{this}} and {ImageType}  # !
  - keyword: WindowWidth
    let:
      half: this / 2  # !
    when: fine and half > 1
    require: half < 9
  - keyword: WindowWidth
    when: count(this) == 1
    require: WindowWidth > 1
instance_rules:
  - when: Modality == "ct"  # !
    collect:
      number: WindowWidth  # !
joins:
  - keyword: PixelSpacing
    says: this
    has: x.PixelSpacing for x in DeviceSequence  # !
    target_when: Modality == "ct"  # !
  - says: (Rows, PixelSpacing)  # !
    key: file
    target: ReferencedFileID
templates:
  99P_1:
    rows:
      - checks: this.NumericValue > 1
        required_if: value_is(row("1"), "DCM", "121071")  # !
        rows:
          - checks: this.GraphicType == "point"  # !
          - checks: this.NumericValue == "1"  # !
"""
PATCH = """
changes:
  - table: image_plane
    keyword: PixelSpacing
    old: {checks: this <= 2}
    new: {checks: this <= 1}  # !
  - table: general_series
    keyword: Modality
    values: defined
    when: Modality == "ct"
    old: [old]
    new: [new]  # !
  - rule: window-width
    old: {require: this > 0}
    new: {require: this > 1}  # !
  - template: 1204
    row: 2
    old: {requirement: U}
    new: {required_if: top.Modality == "sr"}  # !
  - fact: wide
    old: absent
    new: absent
"""


@pytest.mark.parametrize("text", [PROFILE, PATCH], ids=["profile", "patch"])
def test_each_formula_is_warned_of_once_on_its_own_line(schema, text):
    assert lines(schema, text) == marked(text)


def test_compile_prints_them_and_goes_on(tmp_path, monkeypatch, capsys):
    sex = tiny.row("PatientSex", value_sets=(m.ValueSet("enumerated", ("F", "M")),))
    whole = tiny.schema(tiny.module("person", sex))
    few = {keyword: whole.dictionary[keyword] for keyword in ("PatientSex", "SOPClassUID")}
    write_standard(replace(whole, edition="2030a", dictionary=few), tmp_path / "small" / "standard")
    monkeypatch.chdir(tmp_path)
    Path("patch.yaml").write_text(
        "version: 1\nkind: proposal\ntitle: T\nchanges:\n"
        "  - {table: person, keyword: PatientSex, values: enumerated, old: [], new: [O, x]}\n"
    )
    Path("site.yaml").write_text(
        "version: 1\nname: Site\n"
        "dictionary: {Mode: {tag: '(0029,xx10)', creator: S, vr: CS, vm: 1}}\n"
        "attributes:\n"
        "  - {keyword: Mode, type: 3, enumerated: [FAST, SLOW]}\n"
        """  - {keyword: PatientSex, checks: 'this != "O" or Mode in ("FAST", "SLOWER")'}\n"""
    )
    assert main(["compile", "small", "patch.yaml", "site.yaml", "-o", "out"]) == 0
    warned = re.findall(r'(\S+): warning: (".+?").*mean (".+")', capsys.readouterr().err)
    assert warned[-1] == ("site.yaml:6", '"SLOWER"', '"SLOW"')
    assert [each[:2] for each in warned[:-1]] == [("patch.yaml:5", '"x"')]


def test_the_guide_is_right(schema):
    section = (ROOT / "docs" / "conditions.md").read_text().partition("## Warnings")[2]
    rows = [line.split(" | ") for line in section.splitlines() if line.startswith("| `")]
    assert len(rows) > 10
    for cells in rows:
        for formula in re.findall("`(.+?)`", cells[0]):
            [text] = of_check(schema, formula)
            assert len(cells) == 2 or cells[2].rstrip(" |") in text


# What the shipped formulas are warned of, and why each is as it should be.
ONE_VALUE = "PS3.3 allows one Value at this place, which the dictionary cannot say"
ON_PURPOSE = "it seeks a value that is not valid"
REVIEWED = {
    ("presentation", "VolumeCroppingMethod"): "the sentence itself has the wrong value",
    ("volume_cropping", "VolumeCroppingMethod"): "the same reading",
    ("directory", "RecordInUseFlag"): ON_PURPOSE,
    ("protocols", '"*"'): ON_PURPOSE,
    ("hanging_protocols", "RelativeTime"): "one Value is enough",
    ("general_macros", "Selector"): "the limits of a range, and the UID of a group, are one each",
    ("general_macros", "FloatingPointValue"): ONE_VALUE,
    ("general_macros", "Rational"): ONE_VALUE,
    ("report_content", "FloatingPointValue"): ONE_VALUE,
    ("report_content", "Rational"): ONE_VALUE,
    ("presentation", "ReferencedOpticalPathIdentifier"): ONE_VALUE,
    ("segmentations", "ReferencedSegmentNumber"): ONE_VALUE,
    ("tiles", "ReferencedSegmentNumber"): ONE_VALUE,
}


@pytest.mark.long
def test_the_shipped_formulas_have_no_warning_but_those_reviewed(schema):
    def key(path):
        """A reading does not say where it is used."""
        return next((e for e in ("templates", "readings") if e in path.parts), "")

    documents = [
        Node({key(path).replace("readings", "anywhere"): read_yaml(path)}, "", 0)
        for path in sorted((ROOT / "schema").rglob("*.yaml"))
        if {"context_groups", "ledger"}.isdisjoint(path.parts)
    ]
    met = {
        next((e for e in REVIEWED if e[0] == Path(it.place.file).stem and e[1] in it.text), str(it))
        for it in cautions(Node(documents, "", 0), schema)
    }
    assert met == set(REVIEWED)


def test_a_formula_that_is_written_out_parses_to_the_same(schema):
    texts = {text for _, clause in walk_clauses(schema) for text in formulas_of(clause)}
    texts |= {text for rule in schema.rules for text in (rule.when, rule.require)}
    texts |= {"Rows - (1 - Rows) == -1", "PatientID in ('\"', \"'\\\\\")"}
    assert len(texts) > 1000
    assert [text for text in texts if parse(source(parse(text))) != parse(text)] == []
