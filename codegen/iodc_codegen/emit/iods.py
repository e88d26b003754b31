"""Compiles an IOD: its modules, its functional groups and its own rules."""

from __future__ import annotations

from collections import defaultdict

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.alternatives import rivals_of
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import UseRow
from iodc_codegen.analysis.templates.uses import Invocation
from iodc_codegen.emit.guides import GuideWriter
from iodc_codegen.emit.operands import tag_constant
from iodc_codegen.emit.predicates import presence_arguments
from iodc_codegen.emit.rules import rule_lines
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.syntax import Lines, block, call
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal, prose, tuple_of
from iodc_codegen.schema.model import Iod
from iodc_codegen.schema.titles import citation, title

_SHARED = "SharedFunctionalGroupsSequence"
_FUNCTIONS = {"M": "mandatory", "C": "conditional", "U": "optional"}


def compile_iod(iod: Iod, analysis: Analysis) -> str:
    file, site = SourceFile(analysis.schema), Site(iod.id, is_iod=True)
    modules = analysis.modules(iod.id)
    groups = analysis.groups(iod.id)
    body = [line for use in modules for line in _use(use, modules, file)]
    if groups:
        lines = [line for use in groups for line in _use(use, groups, file)]
        body += block("if rt.groups.are_used(item)", [*lines, "rt.groups.check_sides(item)"])
    own = [row for row in analysis.rules(site) if not row.rule.source]  # See `additions`.
    if rules := rule_lines(own, site, file):
        body += ["item.run.module = None", *rules]
    GuideWriter(file).add_rules(own)
    file.add("check", f"Table {iod.number}.", body)
    file.list_ids(each for row in (*analysis.uses(iod.id), *own) for each in row.requirements)
    mandatory = dict.fromkeys(use.name for use in modules if use.presence.level == "M")
    optional = dict.fromkeys(use.name for use in modules if use.name not in mandatory)
    entities: dict[str, list[str]] = defaultdict(list)
    for use in modules:
        entities[literal(use.entity)].append(file.member(use.name, "TABLE"))
    arguments = {
        "id": literal(iod.id),
        "name": literal(iod.name),
        "source": literal(citation(iod)),
        "check": "check",
        "mandatory": tuple_of([file.member(each, "TABLE") for each in mandatory]),
        "optional": tuple_of([file.member(each, "TABLE") for each in optional]),
    }
    if groups:
        arguments["groups"] = tuple_of([_group(use, file) for use in groups])
        arguments["groups_source"] = literal(citation(iod, iod.groups_number))
    for row in analysis.resolver.attributes(site):
        if row.inner.holds_groups:
            side = "shared" if row.name == _SHARED else "per_frame"
            arguments.setdefault(side, tag_constant(row.name))
    if invoked := analysis.template_uses.of_iod(iod):
        arguments["templates"] = tuple_of([_template_use(each) for each in invoked])
    if file.guide:
        arguments["guide"] = "_guide"
    return render(
        "iod.py.jinja",
        origin=f"iods/{iod.id}.yaml",
        doc=prose(f"{title(iod)}, {citation(iod)}."),
        file=file,
        uses_tags=file.uses("tag.", arguments.values()),
        arguments=arguments,
        entities={entity: tuple_of(tables) for entity, tables in entities.items()},
    )


def _use(use: UseRow, neighbours: list[UseRow], file: SourceFile) -> Lines:
    if use.kind == "group" and use.presence.level == "U" and use.presence.forbidden.never:
        return []
    function = f"rt.{use.kind}s.{_FUNCTIONS[use.presence.level]}"
    arguments = presence_arguments(file, use.presence, rivals_of(neighbours))
    return call(function, "item", file.module(use.name), *arguments)


def _template_use(invocation: Invocation) -> str:
    use = invocation.use
    parts = [tuple_of([*map(literal, use.templates)]), literal(use.section)]
    parts += [tuple_of([*map(tag_constant, invocation.way)])] * bool(invocation.way)
    return f"rt.TemplateUse({', '.join(parts + ['binds=False'] * (not use.binds))})"


def _group(use: UseRow, file: SourceFile) -> str:
    parts = [file.member(use.name, name) for name in ("TABLE", "check")]
    parts += [] if use.side == "either" else [literal(use.side)]
    return f"rt.Group({', '.join(parts)})"
