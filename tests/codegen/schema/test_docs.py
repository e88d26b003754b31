import re
from pathlib import Path

from iodc_codegen.schema import load, parse_entries
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.yaml_reader import parse_yaml

PAGE = Path(__file__).parents[3] / "docs" / "schema.md"


def test_the_examples_in_the_docs_load():
    blocks = re.findall(r"```yaml\n(version: 1\n.*?)```", PAGE.read_text(), re.DOTALL)
    table, iod, dictionary, readings, facts, rules = map(parse_yaml, blocks)
    standard = load.load_standard(load.schema_folder() / "standard")
    parser = RowParser(Names.of(standard))
    fields = table.document(*parse_entries.TABLE_KEYS)
    assert len(parse_entries.parse_table("example", "module", fields, parser).rows) == 2
    assert parse_entries.parse_iod("example", iod.document(*parse_entries.IOD_KEYS), parser).groups
    [element] = dictionary.entries()["dictionary"].entries().items()
    assert parse_entries.parse_element(*element) == standard.dictionary["OverlayRows"]
    assert parse_entries.parse_reading(*readings.entries()["readings"].items()).condition
    entries = facts.entries()["facts"].entries().items()
    assert [len(parse_entries.parse_fact(*entry).clauses) for entry in entries] == [0, 1]
    rule = parse_entries.parse_rule(*rules.entries()["rules"].items(), parser.names)
    assert rule.require == "(abs(Rows - Columns)) == 0"
