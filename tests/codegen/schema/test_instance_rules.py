"""The files of rules between instances, and what the compiler makes of them."""

from dataclasses import replace

import pytest

from iodc.errors import IodcError
from iodc_codegen.analysis import Analysis
from iodc_codegen.emit.instances import emit_instances
from iodc_codegen.schema.instance_rules import load_instance_rules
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
