"""The shipped schema, and a quick way to check data sets against a changed one."""

import re
import tempfile
import textwrap
from dataclasses import replace
from functools import cache
from pathlib import Path

import iodc
from iodc_codegen.assemble import assemble
from iodc_codegen.emit.package import compile_package
from iodc_codegen.examples import build_example
from iodc_codegen.patches.load import parse_patch
from iodc_codegen.patches.stale import fit_rules
from iodc_codegen.profiles.package import write_package
from iodc_codegen.schema.dcmr.model import Dcmr
from iodc_codegen.schema.traverse import tables_of, walk_rows
from iodc_codegen.schema.yaml_reader import parse_yaml
from tests.tiny import item

_SCRATCH = tempfile.TemporaryDirectory(prefix="iodc-editions-")


@cache
def assembled():
    return assemble()


def shipped():
    return assembled().schema


def patch(changes, head=""):
    """The first change stands on line 5, if the head is empty."""
    text = f"version: 1\nkind: proposal\ntitle: T\n{head}changes:\n"
    return parse_patch("p", parse_yaml(text + textwrap.dedent(changes).strip("\n"), "p.yaml"))


def row_of(schema, table, keyword):
    rows = (row for _, row in walk_rows(schema.tables[table].rows))
    return next((row for row in rows if getattr(row, "keyword", "") == keyword), None)


def only(schema, *iods):
    """The schema without what these IODs do not reach, as that is most of the time to compile.

    PS3.16 goes too.
    """
    rules = tuple(rule for rule in schema.rules if "in_group(" not in rule.when + rule.require)
    schema = replace(schema, dcmr=Dcmr(), code_uses=(), rules=rules)
    reached = {"file_meta"}.intersection(schema.tables).union(
        *(tables_of(schema, schema.iods[id_]) for id_ in iods)
    )
    kept = [*(schema.tables[id_] for id_ in reached), *(schema.iods[id_] for id_ in iods)]
    formulas = [(rule.when, rule.require, rule.message) for rule in schema.rules]
    named = set(re.findall(r"\w+", repr((kept, formulas, schema.instance_rules, schema.joins))))
    tables = {
        id_: table if id_ in reached else replace(table, rows=_stub(table.rows))
        for id_, table in schema.tables.items()
        if id_ in named or id_ in reached
    }
    others = {
        id_: iod if id_ in iods else replace(iod, modules=(), groups=())
        for id_, iod in schema.iods.items()
        if id_ in named
    }
    classes = tuple(each for each in schema.sop_classes if each.iod in iods)
    return fit_rules(replace(schema, tables=tables, iods=others, sop_classes=classes))[0]


def _stub(rows):
    """group_present() needs a macro's sequence."""
    first = [row for row in rows[:1] if hasattr(row, "keyword")]
    return tuple(type(row)(row.keyword, "3") for row in first)


class Validators:
    def __init__(self, schema, *iods):
        self.files = compile_package(only(schema, *iods)).files
        self.folder = Path(tempfile.mkdtemp(dir=_SCRATCH.name)) / "validators"
        write_package(self.files, self.folder)

    def findings(self, dataset, **options):
        return iodc.validate(dataset, validators=self.folder, **options).findings

    def errors(self, dataset, **options):
        found = self.findings(dataset, **options)
        return {(each.rule, each.keyword) for each in found if each.severity == "error"}


def example(iod, /, *without, **attributes):
    """The IOD's smallest valid data set with these changes; a dict is a sequence of one item."""
    dataset = build_example(shipped(), iod)
    for keyword in without:
        dataset.pop(keyword, None)
    dataset.update(item(**attributes))
    return dataset
