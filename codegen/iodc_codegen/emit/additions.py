"""Compiles the rules that profiles add to IODs into the one module `additions`.

A profile for all IODs then changes no IOD's file, and those that get the same code share it.
"""

from __future__ import annotations

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.requirements import path_of
from iodc_codegen.emit.rules import rule_lines
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal, tuple_of


def compile_additions(analysis: Analysis) -> str:
    file = SourceFile(analysis.schema)
    iods: dict[tuple[str, str], list[str]] = {}
    for id_ in analysis.schema.iods:
        site = Site(id_, is_iod=True)
        rows = [row for row in analysis.rules(site) if row.rule.source]
        if rows:
            lines = rule_lines(rows, site, file, in_any_iod=True) or ["pass"]
            check = file.shared("_check", "What profiles demand of some IODs.", lines)
            names = tuple_of([literal(row.id.removeprefix(f"{path_of(site)}/")) for row in rows])
            iods.setdefault((check, names), []).append(literal(id_))
    additions = [(tuple_of(ids), check, names) for (check, names), ids in iods.items()]
    return render("additions.py.jinja", file=file, additions=additions)
