"""Compiles a whole schema into the files of a Python package."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.scopes import Ambiguity
from iodc_codegen.emit.additions import compile_additions
from iodc_codegen.emit.codes import code_modules
from iodc_codegen.emit.constants import constant_modules
from iodc_codegen.emit.content import template_modules
from iodc_codegen.emit.encoding import compile_encoding
from iodc_codegen.emit.general_rules import compile_general_rules
from iodc_codegen.emit.instances import emit_instances
from iodc_codegen.emit.iods import compile_iod
from iodc_codegen.emit.source_file import folder_of
from iodc_codegen.emit.tables import compile_table
from iodc_codegen.emit.text import identifier
from iodc_codegen.schema.encoding import FILE_META
from iodc_codegen.schema.model import Schema


@dataclass(frozen=True)
class Compiled:
    files: dict[str, str]
    """By path within the package. They import each other relatively, so it may have any name."""
    ambiguities: tuple[Ambiguity, ...]


@dataclass(frozen=True)
class Omitted:
    """What the caller has already."""

    tables: frozenset[str] = frozenset()
    iods: frozenset[str] = frozenset()
    dcmr: bool = False
    """The templates, the context groups and the codes."""

    def holds(self, file: str) -> bool:
        folder, _, id_ = file.removesuffix(".py").partition("/")
        if folder in ("modules", "macros", "iods"):
            return id_ in (self.iods if folder == "iods" else self.tables)
        return self.dcmr and folder in ("templates", "context_groups", "codes")


def compile_package(
    schema: Schema, package: str = "iodc_validators", omitted: Omitted | None = None
) -> Compiled:
    identifier(package)
    omitted = omitted or Omitted()
    analysis = Analysis(schema)
    files = {"instances.py": emit_instances(analysis)}
    for table in (each for each in schema.tables.values() if each.id not in omitted.tables):
        files[f"{folder_of(table)}/{identifier(table.id)}.py"] = compile_table(table, analysis)
    for iod in (each for each in schema.iods.values() if each.id not in omitted.iods):
        files[f"iods/{identifier(iod.id)}.py"] = compile_iod(iod, analysis)
    if has_encoding := schema.encoding is not None and FILE_META in schema.tables:
        files["encoding.py"] = compile_encoding(analysis)
    if any(rule.source and not rule.tables for rule in schema.rules):
        files["additions.py"] = compile_additions(analysis)
    if schema.general_rules:
        files["anywhere.py"] = compile_general_rules(analysis)
    if schema.dcmr.groups and not omitted.dcmr:
        files |= code_modules(schema.dcmr) | template_modules(analysis)
    files |= constant_modules(analysis, has_encoding)
    return Compiled(dict(sorted(files.items())), tuple(sorted(analysis.resolver.ambiguities)))
