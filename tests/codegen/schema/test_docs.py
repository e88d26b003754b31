import re
from pathlib import Path
from textwrap import dedent

from iodc_codegen.schema import load, parse_entries
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.yaml_reader import parse_yaml

DOCS = Path(__file__).parents[3] / "docs"


def examples(page):
    blocks = re.findall(r"```yaml\n( *version: 1\n.*?)```", (DOCS / page).read_text(), re.DOTALL)
    return [parse_yaml(dedent(block)) for block in blocks]


def test_the_examples_in_the_docs_load():
    table, iod, dictionary, rules = examples("schema.md")
    readings, facts = examples("readings.md")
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
