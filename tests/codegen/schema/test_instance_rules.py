"""The files of rules between instances, and what the compiler makes of them."""

from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.analysis import Analysis
from iodc_codegen.diff import compare
from iodc_codegen.emit.instances import emit_instances
from iodc_codegen.explain import find_topics
from iodc_codegen.patches.stale import fit_rules
from iodc_codegen.schema.instance_rules import load_instance_rules, load_joins
from iodc_codegen.schema.model import DataElement, Schema

RULE = """\
version: 1
rules:
  - id: slice-numbers
    summary: Two slices have one number
    section: Site rules 1
    demand: distinct
    group: series
    group_by: SeriesInstanceUID
    keyword: InstanceNumber
    collect:
      number: InstanceNumber
"""
ELEMENTS = [
    DataElement("0020000E", "SeriesInstanceUID", "Series Instance UID", "UI", "1"),
    DataElement("00200013", "InstanceNumber", "Instance Number", "IS", "1"),
]
SCHEMA = Schema("2000a", {element.keyword: element for element in ELEMENTS}, {}, {}, ())


def _emitted(folder, text):
    (folder / "site.yaml").write_text(text)
    return emit_instances(Analysis(replace(SCHEMA, instance_rules=load_instance_rules(folder))))


def test_a_rule_becomes_a_declaration_and_a_claim(tmp_path):
    code = _emitted(tmp_path, RULE)
    assert "_SLICE_NUMBERS = InstanceRule(" in code
    assert (
        "summariser.distinct(_SLICE_NUMBERS, item, number=item.number(tag.InstanceNumber))" in code
    )


def test_a_schema_without_such_rules_compiles():
    names = {}
    exec(emit_instances(Analysis(SCHEMA)), names)
    assert names["RULES"] == ()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 1", "version: 2", r"site.yaml:1: format version 2 is newer"),
        ("distinct", "distinkt", r"site.yaml:6: unknown demand .* 'distinct'"),
        ("      number:", "      size:", r"site.yaml:11: unknown key 'size'"),
        ("    keyword:", "    entities: Series\n    keyword:", r":9: unknown key 'entities'"),
        ("    keyword:", "    unless: other\n    keyword:", r":9: 'other' is not .* earlier rule"),
        ("group_by: SeriesInstanceUID", "group_by: []", r":8: name at least one"),
        ("group_by: SeriesInstanceUID", "group_by: SeriesUID", r":3: unknown keyword SeriesUID"),
        ("number: InstanceNumber", "number: SeriesInstanceUID", r":3: .* is text, not a number"),
        ("id: slice-numbers", "id: Slice numbers", r":3: .* cannot be a rule's id"),
        ("rules:\n", "rules:\n" + RULE.partition("rules:\n")[2], r":12: the id .* is taken"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, old, new, message):
    with pytest.raises(IodcError, match=message):
        _emitted(tmp_path, RULE.replace(old, new))


JOIN = """\
version: 1
joins:
  - id: same-number
    summary: Another number
    section: Site rules 2
    keyword: InstanceNumber
    message: differs
    anywhere: true
    target: SeriesInstanceUID
    key: SeriesInstanceUID
    demand: equal
    says: this
    has: InstanceNumber
"""


def _with_join(folder, text):
    (folder / "site.yaml").write_text(text)
    return replace(SCHEMA, joins=load_joins(folder))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("equal", "equl", r":11: unknown demand .* 'equal'"),
        ("    says: this\n", "", r":3: .*'says'"),
        ("equal", "holds", r":12: unknown key 'says'"),
        ("    anywhere: true\n", "", r":3: a join needs 'tables', 'iods' or 'anywhere'"),
        ("target: S", "target: top.S", r":3: 'anywhere' takes a keyword"),
        ("says: this", "says: SeriesInstanceUID", r":3: 'says' is text, but 'has' is a number"),
        ("says: this", "says: [this, this]", r":3: 'says' is one formula"),
        ("says: this", "says: v for v in values(this)", r":3: .* have no order"),
        ("says: this", "says: frame.InstanceNumber", r":3: a join has no `frame`"),
        ("says: this", "says: this == 1", r":3: .* is a condition"),
        ("has: InstanceNumber", "has: v for v in values(this)", r":3: .* 'target_when' must"),
        ("has: InstanceNumber", "has: InstanceNumbr", r":3: unknown keyword InstanceNumbr"),
        ("    says:", "    unless: other\n    says:", r":3: 'other' is not the id of a join"),
    ],
)
def test_a_mistake_in_a_join_is_reported_with_its_line(tmp_path, old, new, message):
    assert "Join(" in emit_instances(Analysis(_with_join(tmp_path, JOIN)))
    with pytest.raises(IodcError, match=message):
        emit_instances(Analysis(_with_join(tmp_path, JOIN.replace(old, new))))


def test_two_joins_cannot_silence_each_other(tmp_path):
    second = JOIN.partition("joins:\n")[2].replace("same-number", "other")
    with pytest.raises(IodcError, match="leads in a circle"):
        _with_join(tmp_path, f"{JOIN}    unless: other\n{second}    unless: same-number\n")


def test_a_join_that_names_what_the_edition_lacks_is_left_out(tmp_path):
    fitted, stale = fit_rules(_with_join(tmp_path, JOIN.replace("has: Instance", "has: Slice")))
    assert (fitted.joins, [each.reason for each in stale]) == (
        (),
        ["the edition has no SliceNumber"],
    )


def test_a_diff_tells_of_a_join_that_is_added_or_changed(tmp_path):
    old, new = _with_join(tmp_path, JOIN), _with_join(tmp_path, JOIN.replace("equal", "at_most"))
    told = [(c.subject, c.action) for pair in ((SCHEMA, old), (old, new)) for c in compare(*pair)]
    assert told == [("instances/InstanceNumber/same-number", each) for each in ("added", "changed")]


@pytest.mark.parametrize("query", ["same-number", "instances/InstanceNumber/same-number"])
def test_a_join_is_explained_by_its_rule_or_its_requirement(tmp_path, query):
    (topic,) = find_topics(Analysis(_with_join(tmp_path, JOIN)), query)
    assert "  demand: what is stated equals what is found" in topic.heading
    assert "  found in the target: InstanceNumber" in topic.heading
