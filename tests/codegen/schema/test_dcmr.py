"""The YAML of PS3.16."""

from dataclasses import replace

import pytest

from iodc_codegen.schema.dcmr.lazy import Lazy, differing, with_entry
from iodc_codegen.schema.dcmr.members import is_closed, members
from iodc_codegen.schema.dcmr.model import Code, ContextGroup, Dcmr, Term
from iodc_codegen.schema.dcmr.readings import with_readings
from iodc_codegen.schema.dcmr_yaml.load import load_dcmr, load_readings, load_written, loaded
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.load import load_standard
from tests.codegen.schema.small_dcmr import group, in_row, schema

ROW = "name: N\nrows:\n  - row: 1\n    requirement: U\n    "
FAULTS = [
    ("templates/tid_1", ROW + "type: WORD", "6: unknown type 'WORD'"),
    ("templates/tid_1", ROW + "vm: 1", "4: the key 'type' is missing"),
    ("templates/tid_1", ROW + "include: 2\n    units: DCID 1", "7: unknown key 'units'"),
    ("templates/tid_1", ROW + "include: TID 2", "6: expected a number such as 1500"),
    ("templates/tid_1", ROW + "type: CODE\n    values: EV 1", "7: expected a code such as"),
    ("templates/tid_1", ROW + "type: CODE\n    values: CID 1", "7: expected EV, DT, DCID"),
    ("templates/tid_1", ROW + "type: CODE\n    vm: 2-1", "7: expected a count"),
    (
        "templates/tid_1",
        ROW + "type: CODE\n  - {row: 1, type: NUM, requirement: M}",
        "7: TID 1 has two rows 1",
    ),
    ("templates/tid_one", "name: N", "1: expected a name such as tid_1500.yaml"),
    ("context_groups/cid_1", "name: N\ncodes:\n  - red", "4: expected a code such as"),
    ("context_groups/cid_1", "name: N\nextensible: no", "3: expected true or false"),
    ("context_groups/cid_1", "name: [", "3: not valid YAML"),
    ("codes", "codes:\n  1: {retired: true}", "3: the key 'meaning' is missing"),
    ("snomed", "snomed: [T-1]", "2: expected a mapping"),
]


def written(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"version: 1\n{text}\n", "utf-8")
    return path


def test_what_is_written_loads_as_it_was(tmp_path):
    odd = (
        Code("{1:n}", "UCUM", 'range: 1, "n" #'),
        Code("007", "99X", "no"),
        Code("a, b", "X", ""),
    )
    whole = schema(
        "values: DCID 10",
        "values: [$Colour, row 3]"
        + in_row("default: BCID 10", "by_reference: true", "checks: True"),
        uses=(),
        snomed={"T-1": "0123"},
        terms={"01": Term("yes"), "2": Term("a: {b}", retired=True)},
    )
    groups = {**whole.dcmr.groups, "7B": ContextGroup("7B", "1.0", odd, listed=False, uid="1.2")}
    whole = replace(whole, dcmr=replace(whole.dcmr, groups=groups))
    write_standard(whole, tmp_path)
    assert loaded(load_standard(tmp_path).dcmr) == whole.dcmr
    assert list(load_dcmr(tmp_path).groups) == ["7B", "10", "11", "12", "13"]


def test_the_files_go_with_the_part(tmp_path):
    write_standard(schema(), tmp_path)
    write_standard(replace(schema(), dcmr=Dcmr()), tmp_path)
    assert load_dcmr(tmp_path) == Dcmr()


@pytest.mark.parametrize(("name", "text", "problem"), FAULTS)
def test_a_fault_has_its_file_line_and_cause(tmp_path, name, text, problem):
    path = written(tmp_path / f"{name}.yaml", text)
    with pytest.raises(SchemaError) as caught:
        loaded(load_dcmr(tmp_path))
    assert str(caught.value).startswith(f"{path}:{problem}")


def test_a_file_that_has_changed_is_read_anew(tmp_path):
    for name in ("Old", "New"):
        written(tmp_path / "context_groups" / "cid_1.yaml", f"name: {name}")
        assert load_dcmr(tmp_path).groups["1"].name == name


def test_entries_of_equal_sources_are_not_made_to_compare_or_edit_them():
    made = []

    def lazy():
        return Lazy("123", lambda key: made.append(key) or key, source=str)

    edited = with_entry(with_entry(with_entry(lazy(), "2", "two"), "3", None), "0", "none")
    assert (list(edited), list(differing(lazy(), edited))) == (["0", "1", "2"], ["2", "3", "0"])
    assert lazy() == lazy()
    assert made == ["2"]


def test_a_reading_makes_a_template_differ_though_its_file_does_not(tmp_path):
    write_standard(schema("requirement: MC", "requirement: MC" + in_row("sentence: s")), tmp_path)
    path = written(tmp_path / "r.yaml", "readings: [{template: 1, sentence: s, required_if: True}]")
    plain, read = (with_readings(load_dcmr(tmp_path), e) for e in ({}, load_readings([path])))
    assert list(differing(plain.templates, read.templates)) == ["1"]
    assert read.templates["1"].rows[0].rows[1].condition.required_if == "True"
    with pytest.raises(SchemaError, match=r"sentence s has a reading at .*r.yaml:2"):
        load_readings([path, path])


def test_a_use_names_its_site(tmp_path):
    path = written(tmp_path / "u.yaml", "uses: [{template: 1, section: S}]")
    with pytest.raises(SchemaError, match=r"u.yaml:2: a use needs"):
        load_written([path])


def test_groups_may_include_each_other_and_one_that_is_lacking_opens_them():
    groups = schema("name: Grey", "name: Grey, includes: 10").dcmr.groups
    assert members(groups, ["12"]) == {(value, "99X") for value in "rgk"}
    assert (is_closed(groups, "10"), is_closed(groups, "12")) == (True, False)
    assert not is_closed({**groups, "12": group("12", "{name: N, includes: 8}")}, "10")
