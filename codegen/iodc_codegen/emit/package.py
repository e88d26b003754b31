"""Compiles a whole schema into the files of a Python package."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.conditions.scopes import Ambiguity, Resolver
from iodc_codegen.emit.constants import constant_modules
from iodc_codegen.emit.instances import emit_instances
from iodc_codegen.emit.iods import compile_iod
from iodc_codegen.emit.sheet import folder_of
from iodc_codegen.emit.tables import compile_table
from iodc_codegen.emit.text import identifier
from iodc_codegen.schema.model import Schema


@dataclass(frozen=True)
class Compiled:
    files: dict[str, str]
    """By path within the package. They import each other relatively, so it may have any name."""
    ambiguities: tuple[Ambiguity, ...]


def compile_package(schema: Schema, package: str = "iodc_validators") -> Compiled:
    identifier(package)
    resolver = Resolver(schema)
    files = constant_modules(schema)
    files["instances.py"] = emit_instances(schema)
    for table in schema.tables.values():
        rules = [rule for rule in schema.rules if table.id in rule.tables]
        path = f"{folder_of(table)}/{identifier(table.id)}.py"
        files[path] = compile_table(table, rules, resolver)
    for iod in schema.iods.values():
        rules = [r for r in schema.rules if not r.tables and iod.id in (r.iods or (iod.id,))]
        files[f"iods/{identifier(iod.id)}.py"] = compile_iod(iod, rules, resolver)
    return Compiled(dict(sorted(files.items())), tuple(sorted(resolver.ambiguities)))
