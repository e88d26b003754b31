"""Compiles an IOD: its modules, its functional groups and its own rules."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Resolver, Site
from iodc_codegen.emit.formulas import Formulas, blamed_on
from iodc_codegen.emit.operands import tag_constant
from iodc_codegen.emit.rules import rule_statements
from iodc_codegen.emit.sheet import Sheet, function
from iodc_codegen.emit.syntax import Statement, both, branch, call, negate
from iodc_codegen.emit.tables import citation
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal, prose, tuple_of
from iodc_codegen.schema.model import Condition, GroupUse, Iod, ModuleUse, Rule, Wildcard

_SHARED = "SharedFunctionalGroupsSequence"
_UNREAD = Condition("unknown")


def compile_iod(iod: Iod, rules: Sequence[Rule], resolver: Resolver) -> str:
    sheet = Sheet(resolver.schema)
    site = Site(iod.id, is_iod=True)
    compiler = _IodCompiler(iod, Formulas(resolver, site), sheet)
    body = compiler.statements() + rule_statements(rules, site, resolver, sheet)
    sheet.functions.append(function("check", f"Table {iod.number}.", body))
    mandatory = dict.fromkeys(use.module for use in iod.modules if use.usage == "M")
    optional = dict.fromkeys(use.module for use in iod.modules if use.module not in mandatory)
    entities: dict[str, list[str]] = defaultdict(list)
    for use in iod.modules:
        entities[literal(use.entity)].append(sheet.member(use.module, "TABLE"))
    holders = _group_holders(site, resolver)
    return render(
        "iod.py.jinja",
        origin=f"iods/{iod.id}.yaml",
        doc=prose(f"{iod.name} IOD, {citation(iod.number, iod.source)}."),
        sheet=sheet,
        id=literal(iod.id),
        name=literal(iod.name),
        source=literal(citation(iod.number, iod.source)),
        mandatory=[sheet.member(each, "TABLE") for each in mandatory],
        optional=[sheet.member(each, "TABLE") for each in optional],
        entities=entities,
        groups=[compiler.group_entry(use) for use in iod.groups],
        groups_source=literal(citation(iod.groups_number or iod.number, iod.source)),
        holders=holders,
        uses_tags=sheet.uses("tag.", holders.values()),
        functions=sheet.functions[::-1],
        tuple_of=tuple_of,
    )


def _group_holders(site: Site, resolver: Resolver) -> dict[str, str]:
    """The sequences whose items hold functional groups."""
    holders: dict[str, str] = {}
    for row in resolver.attributes(site):
        if Wildcard("functional_groups") in row.rows:
            side = "shared" if row.keyword == _SHARED else "per_frame"
            holders.setdefault(side, tag_constant(row.keyword))
    return holders


@dataclass(frozen=True)
class _IodCompiler:
    iod: Iod
    formulas: Formulas
    sheet: Sheet

    def statements(self) -> list[Statement]:
        modules: list[Statement] = []
        for module in self.iod.modules:
            with blamed_on(module.place or self.iod.id):
                modules += self._module(module)
        groups: list[Statement] = []
        for group in self.iod.groups:
            with blamed_on(group.place or self.iod.id):
                groups += self._group(group)
        if self.iod.groups:
            groups += call("rt.groups.check_sides", "item")
        return modules + branch(("rt.groups.are_used(item)", groups))

    def group_entry(self, use: GroupUse) -> str:
        parts = [self.sheet.member(use.macro, name) for name in ("TABLE", "check")]
        parts += [] if use.side == "either" else [literal(use.side)]
        return f"rt.Group({', '.join(parts)})"

    def _module(self, use: ModuleUse) -> list[Statement]:
        table, check = (self.sheet.member(use.module, name) for name in ("TABLE", "check"))
        rows = call(check, "item")
        if use.usage == "M":
            return rows
        shown = f"rt.modules.shows(item, {table})"
        if use.usage == "U" and use.condition is None:
            return branch((shown, rows))
        cases = self.formulas.cases(_for_usage(use))
        if_shown = branch(
            (cases.forbidden.test, call("rt.modules.barred", "item", table, *cases.forbidden.why)),
            (cases.unmet.test, call("rt.modules.unmet", "item", table, *cases.unmet.why)),
            (True, rows),
        )
        absent = call("rt.modules.check_absent", "item", table, check, *cases.required.why)
        undecided = call("rt.modules.undecided", "item", table, *cases.undecided.why)
        is_rival = self._shares_a_sequence(use) and cases.unmet.test
        return branch(
            (shown, if_shown),
            (cases.required.test, absent),
            (is_rival, call("rt.modules.rule_out", "item", table)),
            (cases.undecided.test, undecided),
        )

    def _shares_a_sequence(self, use: ModuleUse) -> bool:
        resolver = self.formulas.resolver
        own = {row.keyword for row in resolver.attributes(Site(use.module)) if row.rows}
        others = (each.module for each in self.iod.modules if each.module != use.module)
        return any(not own.isdisjoint(resolver.keywords(Site(other))) for other in others)

    def _group(self, use: GroupUse) -> list[Statement]:
        table = self.sheet.member(use.macro, "TABLE")
        lacking = f"rt.groups.lacking(item, {table})"
        if use.usage == "M":
            return branch((lacking, call("rt.groups.missing", "item", table)))
        if use.usage == "U" and use.condition is None:
            return []
        condition = _for_usage(use)
        cases = self.formulas.cases(condition)
        # The frame that requires the group must be one that lacks it.
        without = n.Not(n.Call("group_present", (n.Name(use.macro),)))
        required = parse(condition.required_if)
        test = both(self.formulas.true(n.And((without, required))), negate(cases.forbidden.test))
        if not self.formulas.code.these_frames(self.formulas.resolved(required)):
            test = cases.required.test
        if_lacking = branch(
            (test, call("rt.groups.missing", "item", table, *cases.required.why)),
            (
                cases.undecided.test,
                call("rt.groups.undecided", "item", table, *cases.undecided.why),
            ),
        )
        if_held = branch(
            (cases.forbidden.test, call("rt.groups.barred", "item", table, *cases.forbidden.why)),
            (cases.unmet.test, call("rt.groups.unmet", "item", table, *cases.unmet.why)),
        )
        held = f"rt.groups.in_some_frame(item, {table})"
        return branch((lacking, if_lacking)) + branch((held, if_held))


def _for_usage(use: ModuleUse | GroupUse) -> Condition:
    condition = use.condition or _UNREAD
    return replace(condition, allowed_if="True") if use.usage == "U" else condition
