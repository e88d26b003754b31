"""Compiles a module or a macro: one function for the table, and one for each sequence in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, groupby

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.alternatives import rivals_of
from iodc_codegen.analysis.requirements import ValueList
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Level, Row, RuleRow, WildcardRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.emit.clauses import Rivals
from iodc_codegen.emit.guides import GuideWriter
from iodc_codegen.emit.operands import is_repeating, repeating_in, tag_code, tag_constant
from iodc_codegen.emit.predicates import check, condition, expressions, presence_arguments
from iodc_codegen.emit.rules import rule_lines
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.syntax import Lines, block, call
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal, prose, snake_case, tuple_of
from iodc_codegen.schema.encoding import FILE_META
from iodc_codegen.schema.model import Table
from iodc_codegen.schema.pixel_formats import PIXEL_ENCODING
from iodc_codegen.schema.titles import citation, title

_OWN_FILES = {FILE_META: "encoding", PIXEL_ENCODING: PIXEL_ENCODING}


def compile_table(table: Table, analysis: Analysis) -> str:
    file, top = SourceFile(analysis.schema, table.id), analysis.table(table.id)
    compiler = _TableCompiler(analysis, file, GuideWriter(file), list(analysis.rules(top.site)))
    compiler.function(top, "")
    compiler.guide.add_rules(analysis.rules(top.site))
    file.list_ids(analysis.requirements(top.site))
    included = dict.fromkeys(row.name for row in top.includes if row.name != table.id)
    members = [file.member(each, "TABLE") for each in included]
    tags = compiler.tags(row.name for row in top.attributes)
    by_type = _by_type(top) if table.kind == "module" else {}
    typed = {key: compiler.tags(names) for key, names in by_type.items() if names}
    source = _OWN_FILES.get(table.id, f"{table.kind}s/{table.id}")
    return render(
        "table.py.jinja",
        origin=f"{source}.yaml",
        doc=prose(f"{title(table)}, {citation(table)}."),
        file=file,
        uses_tags=file.uses("tag.", chain(tags, *typed.values())),
        id=literal(table.id),
        name=literal(f"the {title(table)}"),
        source=literal(citation(table)),
        tags=f"{{{', '.join(tags)}}}" if tags else "",
        typed={key: f"{{{', '.join(each)}}}" for key, each in typed.items()},
        includes=tuple_of(members) if members else "",
    )


def _by_type(module: Level) -> dict[str, tuple[str, ...]]:
    if module.demanded:
        return {"type1": module.of_types("1"), "type2": module.of_types("2")}
    return {"conditional": module.proofs}


@dataclass
class _TableCompiler:
    analysis: Analysis
    file: SourceFile
    guide: GuideWriter
    rules: list[RuleRow]
    """Those not compiled yet. Each goes to the deepest function on its way."""

    def function(self, level: Level, source: str) -> str:
        """Write the function for the items at one place. `source` is the profile that added it."""
        within = level.site.within
        name = self.file.new_name(f"_{snake_case(within[-1])}" if within else "check")
        body: Lines = []
        for is_repeat, run in groupby(level.rows, self._is_repeating):
            lines = [line for row in run for line in self._row(row, source)]
            body += self._in_each_repeat(lines, level) if is_repeat else lines
        own = [rule for rule in self.rules if rule.site.within[: len(within)] == within]
        self.rules = [rule for rule in self.rules if rule not in own]
        body += rule_lines(own, level.site, self.file)
        rows, constant = name.upper() if within else "TABLE", ""
        uses_rows = self.file.mentions("rows", body)
        if uses_rows or level.attributes:
            body = [f"{'rows = ' * uses_rows}item.enter({rows})", *body]
            if within:
                tags = self.tags(row.name for row in level.attributes)
                arguments = ", ".join([literal(level.id.partition("/")[2]), *tags])
                constant = f"{rows} = TABLE.items_of({arguments})"
        if within:
            included = [self.file.member(row.name, "TABLE") for row in level.includes]
            self.guide.add_items(level.site, [rows] * bool(level.attributes) + included)
        doc = f"An item of {within[-1]}." if within else "The top level of the table."
        self.file.add(name, doc, body, constant)
        return name

    def tags(self, names: Iterable[str]) -> list[str]:
        keywords = dict.fromkeys(names)
        return [tag_constant(k) for k in keywords if not self.file.schema.dictionary[k].creator]

    def _is_repeating(self, row: Row) -> bool:
        return isinstance(row, AttributeRow) and is_repeating(self.file.schema.dictionary[row.name])

    def _in_each_repeat(self, body: Lines, level: Level) -> Lines:
        rows = [row for row in level.rows if self._is_repeating(row)]
        named = [
            k for r in rows for k in repeating_in(r.presence.required.written, self.file.schema)
        ]
        # A group is in use if it holds one of the rows, or what their conditions look at.
        arguments = list(map(tag_constant, dict.fromkeys([*(row.name for row in rows), *named])))
        # A table of nothing but a repeating group asks for at least one.
        arguments += ["at_least_one=True"] if len(rows) == len(level.rows) else []
        return block(f"for _ in item.each_repeat({', '.join(arguments)})", body)

    def _row(self, row: AttributeRow | IncludeRow | WildcardRow, source: str) -> Lines:
        if isinstance(row, WildcardRow):
            return ["rt.groups.check_item(item)" if row.holds_groups else "item.allow_any()"]
        with row.setting.blamed():
            if isinstance(row, IncludeRow):
                return self._include(row)
            return self._attribute(row, row.source or source)

    def _include(self, row: IncludeRow) -> Lines:
        table, rows = (self.file.member(row.name, name) for name in ("TABLE", "check"))
        lines = call(rows, "item")
        if row.presence.is_conditional:
            lines = call("item.include", table, rows, *presence_arguments(self.file, row.presence))
        if ban := row.requirement("forbidden"):
            when = condition(self.file, ban.applies)
            lines += call("item.forbid_macro", "rows", literal(ban.id), table, when)
        return lines

    def _attribute(self, row: AttributeRow, source: str) -> Lines:
        variant = {"source": source, "suffix": row.id.rpartition("/")[2].removeprefix(row.name)}
        given = [f"{key}={literal(value)}" for key, value in variant.items() if value]
        tag = tag_code(self.file.schema.dictionary[row.name])
        head = tag, f"rows.variant({', '.join(given)})" if given else "rows"
        holders = self._overridden(row)
        lines = call("item.override", tag, *map(literal, holders)) if holders else []
        lines += self._presence(row, head)
        values: Lines = []
        if row.items and row.requirement("items"):
            limits = literal(row.items.least), literal(row.items.most)
            values += call("item.item_range", *head, *limits)
        values += [line for each in row.value_lists for line in self._value_list(each, head)]
        for each in row.checks:
            if name := check(self.file, each.holds):
                values += call("item.check", *head, literal(each.name), name)
                self.guide.add_fixed(each)
        if row.inner.rows:
            values += call("item.each", tag, self.function(row.inner, source))
        return lines + block(f"if {tag} in item.elements", values)

    def _presence(self, row: AttributeRow, head: Sequence[str]) -> Lines:
        presence = row.presence
        method = f"item.type{presence.level.lower()}"
        neighbours = self.analysis.resolver.attributes(row.site) if presence.provenance else ()
        rivals = rivals_of(neighbours)
        if presence.is_conditional:
            allowed = row.requirement("allowed") is None
            arguments = presence_arguments(self.file, presence, rivals, allowed=allowed)
            return call(method, *head, *arguments)
        lines = call(method, *head) if row.requirement("required") else []
        if ban := row.requirement("forbidden"):
            when = condition(self.file, ban.applies, Rivals(rivals, when_there=True))
            lines += call("item.forbid", *head, when)
        return lines

    def _value_list(self, listed: ValueList, head: Sequence[str]) -> Lines:
        code = expressions(self.file, listed.when.setting)
        if code.known_true(listed.when.node) is False:
            return []
        self.guide.add_list(listed)
        types = code.types
        is_tag = types.element(n.THIS).vr == "AT"
        arguments = [
            tag_constant(types.element(v).keyword) if is_tag and isinstance(v, str) else literal(v)
            for v in listed.values
        ]
        arguments += [f"position={literal(listed.position)}"] if listed.position else []
        arguments += [] if listed.when.always else [f"when={condition(self.file, listed.when)}"]
        if (name := listed.requirement.name) not in (
            listed.kind,
            f"{listed.kind}-{listed.position}",
        ):
            arguments.append(f"name={literal(name)}")
        return call(f"item.{listed.kind}", *head, *arguments)

    def _overridden(self, row: AttributeRow) -> list[str]:
        """The tables that a row overrides, and those that they include with a row for it."""
        found = {table for named in row.overrides for table in self._tables_with(named, row.name)}
        return sorted(found - {row.site.owner})

    def _tables_with(self, table: str, keyword: str) -> Iterator[str]:
        for each in self.analysis.table(table).expanded:
            if each.name == keyword:
                yield from (table, *each.tables)
