"""Compiles a module or a macro: one function for the table, and one for each sequence in it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Resolver, Site
from iodc_codegen.emit.attributes import AttributeCompiler
from iodc_codegen.emit.formulas import Formulas, blamed_on
from iodc_codegen.emit.operands import is_repeating, repeating_in, tag_code, tag_constant
from iodc_codegen.emit.rules import rule_statements
from iodc_codegen.emit.sheet import Sheet, function
from iodc_codegen.emit.syntax import For, Statement, branch, call, negate
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal, prose, snake_case, tuple_of
from iodc_codegen.schema.model import Attribute, Include, Row, Rule, Schema, Table, Wildcard


def title_of(table: Table) -> str:
    return f"the {table.name} {table.kind.title()}"


def citation(number: str, source: str = "") -> str:
    return source or f"PS3.3 Table {number}"


def compile_table(table: Table, rules: Sequence[Rule], resolver: Resolver) -> str:
    compiler = _TableCompiler(table, resolver, Sheet(resolver.schema, table.id), list(rules))
    compiler.level(table.rows, (), "TABLE")
    sheet = compiler.sheet
    includes = [row.table for row in table.rows if isinstance(row, Include)]
    members = [sheet.member(each, "TABLE") for each in dict.fromkeys(includes) if each != table.id]
    return render(
        "table.py.jinja",
        origin=f"{table.kind}s/{table.id}.yaml",
        doc=prose(f"{table.name} {table.kind.title()}, {citation(table.number, table.source)}."),
        sheet=sheet,
        id=literal(table.id),
        name=literal(title_of(table)),
        source=literal(citation(table.number, table.source)),
        includes=tuple_of(members) if members else "",
        other_sources={name: literal(text) for text, name in compiler.sources.items()},
        functions=sheet.functions[::-1],
    )


@dataclass
class _TableCompiler:
    table: Table
    resolver: Resolver
    sheet: Sheet
    rules: list[Rule]
    """Those not compiled yet. Each goes to the deepest function on its way."""
    sources: dict[str, str] = field(default_factory=dict)

    @property
    def schema(self) -> Schema:
        return self.resolver.schema

    def level(self, rows: Sequence[Row], within: tuple[str, ...], source: str) -> str:
        """Write the function for the items at one place, and return its name."""
        site = Site(self.table.id, within)
        name = self.sheet.new_name(f"_{snake_case(within[-1])}" if within else "check")
        keywords = Counter(row.keyword for row in rows if isinstance(row, Attribute))
        tags = [tag_constant(k) for k in keywords if not self.schema.dictionary[k].creator]
        tags_name = f"{name.upper()}_TAGS" if within else "TAGS"
        body = call("item.claim", tags_name) if tags else []
        for in_group, run in groupby(rows, self._is_repeating):
            statements = [
                statement
                for row in run
                for statement in self._row(row, site, source, keywords, in_group)
            ]
            body += self._in_each_group(statements, rows) if in_group else statements
        own = [rule for rule in self.rules if rule.within[: len(within)] == within]
        self.rules = [rule for rule in self.rules if rule not in own]
        body += rule_statements(own, site, self.resolver, self.sheet)
        doc = f"An item of {within[-1]}." if within else f"Table {self.table.number}."
        constant = tags_name if tags or not within else ""
        self.sheet.functions.append(function(name, doc, body, constant, tags))
        return name

    def _is_repeating(self, row: Row) -> bool:
        return isinstance(row, Attribute) and is_repeating(self.schema.dictionary[row.keyword])

    def _in_each_group(self, body: list[Statement], rows: Sequence[Row]) -> list[Statement]:
        repeating = [row for row in rows if isinstance(row, Attribute) and self._is_repeating(row)]
        conditions = [parse(row.condition.required_if) for row in repeating if row.condition]
        named = [keyword for each in conditions for keyword in repeating_in(each, self.schema)]
        # A group is in use if it holds one of the rows, or what their conditions look at.
        keywords = dict.fromkeys([*(row.keyword for row in repeating), *named])
        head = f"group in item.repeats({', '.join(map(tag_constant, keywords))})"
        # A table of nothing but a repeating group asks for at least one.
        head += " or [0]" if len(repeating) == len(rows) else ""
        return [For(head, tuple(body))] if body else []

    def _row(
        self, row: Row, site: Site, source: str, keywords: Counter[str], in_group: bool
    ) -> list[Statement]:
        if isinstance(row, Wildcard):
            if row.kind == "any":
                return call("item.claim", "None")
            return call("rt.groups.check_item", "item")
        with blamed_on(row.place or self.table.id):
            if isinstance(row, Include):
                return self._include(row, Formulas(self.resolver, site))
            if row.source:
                source = self.sources.setdefault(row.source, f"_SOURCE_{len(self.sources) + 1}")
            inner = row.rows and self.level(row.rows, (*site.within, row.keyword), source)
            formulas = Formulas(self.resolver, site, row.keyword, in_group)
            compiler = AttributeCompiler(row, formulas, source, keywords[row.keyword] > 1)
            return self._override(row, in_group) + compiler.statements(inner or "")

    def _include(self, row: Include, formulas: Formulas) -> list[Statement]:
        check = call(self.sheet.member(row.table, "check"), "item")
        if row.condition is None:
            return check
        cases = formulas.cases(row.condition)
        claim = call("item.claim", self.sheet.member(row.table, "TABLE.tags"))
        return branch((cases.required.test, check), (negate(cases.unmet.test), claim))

    def _override(self, row: Attribute, in_group: bool) -> list[Statement]:
        ids = {each for named in row.overrides for each in self._with_includes(named, set())}
        if not (ids := ids - {self.table.id}):
            return []
        holders = [i for i in sorted(ids) if row.keyword in self.resolver.keywords(Site(i))]
        tag = tag_code(self.schema.dictionary[row.keyword], in_group=in_group)
        return call("item.override", tag, *map(literal, holders)) if holders else []

    def _with_includes(self, table_id: str, seen: set[str]) -> Iterator[str]:
        if table_id not in seen:
            seen.add(table_id)
            yield table_id
            for row in self.schema.tables[table_id].rows:
                if isinstance(row, Include):
                    yield from self._with_includes(row.table, seen)
