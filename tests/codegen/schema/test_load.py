from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.schema import load
from iodc_codegen.schema.dump import render_standard, write_standard
from iodc_codegen.schema.model import Condition, Fact, GroupUse, ModuleUse
from iodc_codegen.schema.readings import apply_readings
from iodc_codegen.schema.traverse import walk_clauses
from tests.codegen.schema.small import schema

ROWS = """\
- keyword: Parts
  type: 1C
  required_if: absent(Colour) or Colour != "RED"
  otherwise: allowed
  sentence: aa11
  items: 1-n
  attributes:
    - keyword: Colour
      type: 3
      forbidden_if: Size > 1
      enumerated:
        - "YES"
        - "01"
        - "1.0"
    - include: macro_a
      required_if: unread
      otherwise: unknown
      sentence: bb22
      gap: true
    - wildcard: any
- keyword: Size
  type: 2
  value_sets:
    - defined:
        - 1
        - 2
      position: 2
      when: unread
      sentence: cc33
  checks:
    - require: this > 0
      sentence: dd44
      origin: reading
  overrides:
    - macro_a
"""
USES = [
    ModuleUse("body", "Image", "C", Condition("unknown", origin="missing")),
    GroupUse("macro_a", "U", side="shared"),
]
SMALL = schema({"thing": USES}, body=ROWS, macro_a="- {keyword: Shape, type: 1}")
RULE = "version: 1\nrules:\n  - id: a-b\n    section: S\n    keyword: Size\n    tables: body\n"


def test_a_table_is_written_one_thing_to_a_line():
    text = render_standard(SMALL)["modules/body.yaml"]
    assert text.endswith("".join(f"  {line}\n" for line in ROWS.splitlines()))


def test_what_is_written_loads_as_the_same_schema(tmp_path):
    write_standard(SMALL, tmp_path)
    assert load.load_standard(tmp_path) == SMALL


def test_the_shipped_standard_is_written_again_byte_for_byte():
    folder = load.schema_folder() / "standard"
    files = {p.relative_to(folder).as_posix(): p.read_text("utf-8") for p in folder.rglob("*.yaml")}
    assert render_standard(load.load_standard(folder)) == files


def test_only_changed_files_are_written_and_only_former_tables_removed(tmp_path):
    write_standard(schema(a="[]", b="[]"), tmp_path)
    (tmp_path / "modules" / "notes.txt").write_text("mine")
    assert write_standard(schema(a="[]"), tmp_path) == ["iods/thing.yaml", "modules/b.yaml"]
    assert sorted(p.name for p in (tmp_path / "modules").iterdir()) == ["a.yaml", "notes.txt"]


def test_an_id_cannot_lead_out_of_the_folder():
    table = replace(SMALL.tables["body"], id="../body")
    with pytest.raises(IodcError, match="cannot be an id"):
        render_standard(replace(SMALL, tables={table.id: table}))


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("modules/body.yaml", "include: macro_a", "include: macro_b", ":21: .*mean 'macro_a'"),
        ("iods/thing.yaml", "module: body", "module: bodi", ":7: unknown module.*mean 'body'"),
        ("sop_classes.yaml", "iod: thing", "iod: think", ":6: unknown IOD.*mean 'thing'"),
        ("dictionary.yaml", "  Shape:", "  Sha-pe:", ":5: 'Sha-pe' cannot be a keyword"),
        ("dictionary.yaml", "(0020,0002)", "(20,2)", ":5: expected a tag"),
        ("edition.yaml", "version: 1", "version: 2", ":2: format version 2 is newer"),
    ],
)
def test_a_mistake_in_the_standard_gets_its_file_and_line(tmp_path, file, old, new, message):
    write_standard(SMALL, tmp_path)
    (tmp_path / file).write_text((tmp_path / file).read_text().replace(old, new))
    with pytest.raises(IodcError, match=file + message):
        load.load_standard(tmp_path)


def read(tmp_path, *readings):
    lines = "".join(f"  - {{{reading}}}\n" for reading in readings)
    (tmp_path / "r.yaml").write_text(f"version: 1\nreadings:\n{lines}")
    return apply_readings(SMALL, load.load_readings(tmp_path))


def test_a_reading_replaces_the_formulas_of_its_sentence(tmp_path):
    applied = read(
        tmp_path,
        "sentence: aa11, required_if: Size > 2",
        "sentence: cc33, when: Size > 3",
        "sentence: dd44, require: Size > 4",
    )
    parts, size = applied.schema.tables["body"].rows
    assert parts.condition == Condition("Size > 2", sentence="aa11", origin="reading")
    assert (size.value_sets[0].when, size.checks[0].require) == ("Size > 3", "Size > 4")
    assert applied.unused == ()


@pytest.mark.parametrize(
    ("otherwise", "allowed_if"),
    [("forbidden", "unknown"), ("allowed", "True"), ("Size > 1", "Size > 1 or unknown")],
)
def test_after_a_gap_nothing_is_known_to_be_forbidden(tmp_path, otherwise, allowed_if):
    applied = read(tmp_path, f"sentence: bb22, required_if: Size > 2, otherwise: {otherwise}")
    assert applied.schema.tables["body"].rows[0].rows[1].condition.allowed_if == allowed_if


def test_a_reading_of_no_sentence_or_of_the_wrong_kind_is_unused(tmp_path):
    applied = read(tmp_path, "sentence: ffff, when: A", "sentence: aa11, when: A")
    assert [reading.place.line for reading in applied.unused] == [3, 4]
    assert applied.schema.tables["body"].rows[0].condition == SMALL.tables["body"].rows[0].condition


def test_a_formula_that_shows_a_reading_goes_when_the_reading_does(tmp_path):
    applied = read(tmp_path, "sentence: ffff, when: A")
    before = [clause for _, clause in walk_clauses(SMALL)]
    after = [clause for _, clause in walk_clauses(applied.schema)]
    assert [(a.origin, b.origin) for a, b in zip(before, after, strict=True) if a != b] == [
        ("reading", "unread")
    ]


def test_a_reworded_sentence_shares_a_reading_which_is_then_in_use(tmp_path):
    applied = read(tmp_path, "sentence: aa11, same_as: ffff", "sentence: ffff, required_if: A")
    condition = applied.schema.tables["body"].rows[0].condition
    assert (condition, applied.unused) == (Condition("A", sentence="aa11", origin="reading"), ())


@pytest.mark.parametrize(
    ("edition", "keys", "unused"),
    [("2020a", "when: A", 0), ("2030a", "when: A", 1), ("2030a", "same_as: eeee", 1)],
)
def test_a_sound_reading_for_another_edition_is_not_unused(tmp_path, edition, keys, unused):
    text = f"version: 1\nedition: {edition}\nreadings: [{{sentence: ffff, {keys}}}]"
    (tmp_path / "r.yaml").write_text(text)
    assert len(apply_readings(SMALL, load.load_readings(tmp_path)).unused) == unused


def test_a_sentence_has_one_reading(tmp_path):
    with pytest.raises(IodcError, match=r"r.yaml:4: sentence aa11 has a reading at .*r.yaml:3"):
        read(tmp_path, "sentence: aa11, when: A", "sentence: aa11, when: B")


def test_a_fact_is_its_meaning_with_or_without_clauses(tmp_path):
    text = "version: 1\nfacts:\n  wet: it rains\n  dry: {meaning: it is dry, clauses: [0012]}"
    (tmp_path / "facts.yaml").write_text(text)
    assert list(load.load_facts(tmp_path / "facts.yaml").values()) == [
        Fact("wet", "it rains"),
        Fact("dry", "it is dry", clauses=("0012",)),
    ]


def test_let_is_written_out_in_formulas_but_not_in_text(tmp_path):
    (tmp_path / "r.yaml").write_text(
        f"{RULE}    message: area is {{area}}\n"
        "    let: {count: Size + 1, area: count * Width}\n"
        '    require: area > count(x.area) or Colour == "area"\n'
    )
    [rule] = load.load_rules(tmp_path, SMALL)
    assert rule.require == '((Size + 1) * Width) > count(x.area) or Colour == "area"'
    assert rule.message == "area is {((Size + 1) * Width)}"


def test_let_cannot_grow_without_bound(tmp_path):
    lets = "".join(f"      v{n + 1}: v{n} + v{n}\n" for n in range(60))
    (tmp_path / "r.yaml").write_text(f"{RULE}    message: m\n    require: v60\n    let:\n{lets}")
    with pytest.raises(IodcError, match="longer than 8000"):
        load.load_rules(tmp_path)
