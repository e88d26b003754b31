"""Turns an assembled schema into requirements. Later stages read these, not the schema's rows.

All is worked out on demand, so an `Analysis` costs nothing until it is asked.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from iodc_codegen.analysis import meaning
from iodc_codegen.analysis.formulas import Setting, Site
from iodc_codegen.analysis.joins import JoinRow, join_row
from iodc_codegen.analysis.requirements import Ids, Requirement, path_of
from iodc_codegen.analysis.rows import Level, Row, RuleRow, UseRow, WildcardRow
from iodc_codegen.analysis.scopes import Resolver, in_own_item
from iodc_codegen.analysis.templates.rows import Templates
from iodc_codegen.analysis.templates.uses import Uses
from iodc_codegen.schema import model
from iodc_codegen.schema.traverse import walk_rows


def with_at_hand(schema: model.Schema) -> model.Schema:
    """For the formulas of rules on a class of attributes."""
    return replace(schema, dictionary={**schema.dictionary, model.AT_HAND.keyword: model.AT_HAND})


class Analysis:
    def __init__(self, schema: model.Schema) -> None:
        self.schema = schema
        self.resolver = Resolver(schema, self.table)
        self.templates = Templates(schema)
        self.template_uses = Uses(schema)
        self._tables: dict[str, Level] = {}
        self._uses: dict[str, tuple[UseRow, ...]] = {}

    def table(self, id_: str) -> Level:
        """The top level of a module or a macro."""
        if id_ not in self._tables:
            self._tables[id_] = self.level(self.schema.tables[id_].rows, Site(id_))
        return self._tables[id_]

    def level(self, rows: Sequence[model.Row], site: Site) -> Level:
        """What these rows would mean at a site. Patches and profiles ask this of their own."""
        return meaning.level_of(rows, path_of(site), self.setting(site), self.table)

    def uses(self, iod_id: str) -> tuple[UseRow, ...]:
        """An IOD's modules, and then its functional groups."""
        if iod_id not in self._uses:
            iod, ids = self.schema.iods[iod_id], Ids()
            uses: tuple[model.ModuleUse | model.GroupUse, ...] = (*iod.modules, *iod.groups)
            self._uses[iod_id] = tuple(self.use(use, iod_id, ids) for use in uses)
        return self._uses[iod_id]

    def modules(self, iod_id: str) -> list[UseRow]:
        return [use for use in self.uses(iod_id) if use.kind == "module"]

    def groups(self, iod_id: str) -> list[UseRow]:
        return [use for use in self.uses(iod_id) if use.kind == "group"]

    def use(
        self, use: model.ModuleUse | model.GroupUse, iod_id: str, ids: Ids | None = None
    ) -> UseRow:
        site = Site(iod_id, is_iod=True)
        table = use.module if isinstance(use, model.ModuleUse) else use.macro
        return meaning.use_of(use, (ids or Ids()).take(path_of(site), table), self.setting(site))

    def rule(self, rule: model.Rule, site: Site, ids: Ids | None = None) -> RuleRow:
        id_ = (ids or Ids()).take(path_of(site), rule.keyword, rule.id)
        return meaning.rule_of(rule, id_, self.setting(site))

    def rules(self, owner: Site) -> Sequence[RuleRow]:
        """Those of a table or an IOD, at any depth."""
        return self._rules.get(Site(owner.owner, (), owner.is_iod), ())

    def setting(self, site: Site) -> Setting:
        resolver = self.resolver
        return Setting(self.schema, site, resolver.resolve, is_top_level=resolver.is_top_level)

    def apart(self, place: model.Place | None, this: str | None = None) -> Setting:
        """For formulas that belong to no table. A bare keyword is in the item at hand."""
        return Setting(self.schema, Site(""), in_own_item, this, place)

    @cached_property
    def vr_ties(self) -> Sequence[tuple[model.VrTie, Requirement]]:
        """No formula names a VR, so the engines compare it with the tie's."""
        ids, found = Ids(), []
        for tie in self.schema.encoding.vr_ties if self.schema.encoding else ():
            setting = self.apart(tie.place, tie.keyword)
            id_ = ids.take("encoding", tie.keyword, f"vr-{tie.vr}")
            formulas = setting.formula(tie.when), setting.implied("unknown")
            found.append((tie, Requirement(id_, "vr", tie.keyword, *formulas)))
        return found

    @cached_property
    def joins(self) -> Sequence[JoinRow]:
        """No one data set can break them, so they are not among the `requirements`."""
        ids = Ids()
        return [
            join_row(e, ids, self.setting, self.apart(e.place, e.keyword))
            for e in self.schema.joins
        ]

    @cached_property
    def general_rules(self) -> Sequence[tuple[model.GeneralRule, RuleRow]]:
        """One that is about no single attribute has its own id for that of its requirement."""
        setting, ids = Setting(with_at_hand(self.schema), Site(""), in_own_item), Ids()
        found = []
        for general in self.schema.general_rules:
            rule = general.rule
            is_named = rule.keyword in self.schema.dictionary
            id_ = ids.take("anywhere", *rule.within, rule.keyword, rule.id) if is_named else rule.id
            found.append((general, meaning.rule_of(rule, id_, setting)))
        return found

    def rows(self, owner: Site | None = None) -> Iterator[Row]:
        """Those of a table or an IOD, or else of all, with each rule at each of its sites."""
        if owner is None:
            iods = (Site(id_, is_iod=True) for id_ in self.schema.iods)
            for each in (*map(Site, self.schema.tables), *iods):
                yield from self.rows(each)
            return
        rows = self.uses(owner.owner) if owner.is_iod else self.table(owner.owner).walk()
        yield from (row for row in rows if not isinstance(row, WildcardRow))
        yield from self.rules(owner)

    def requirements(self, owner: Site | None = None) -> Iterator[Requirement]:
        yield from (requirement for row in self.rows(owner) for requirement in row.requirements)
        yield from (requirement for _, requirement in self.vr_ties if owner is None)

    def recursive_sequences(self) -> list[str]:
        """Those whose items can hold the same sequence again, such as ContentSequence."""
        rows = (row for id_ in self.schema.tables for row in self.table(id_).attributes)
        return sorted(
            {
                row.name
                for row in rows
                if row.inner.includes and row in row.inner.by_keyword.get(row.name, ())
            }
        )

    def sequences_of_anything(self) -> list[str]:
        """Those whose items have no row but "any attribute", as Modified Attributes Sequence."""
        rows = (row for table in self.schema.tables.values() for _, row in walk_rows(table.rows))
        anything = (model.Wildcard("any"),)
        sequences = (row for row in rows if isinstance(row, model.Attribute))
        return sorted({row.keyword for row in sequences if row.rows == anything})

    def top_level_keywords(self) -> set[str]:
        """Those that some module has outside its sequences."""
        tables = self.schema.tables
        waiting = [id_ for id_, table in tables.items() if table.kind == "module"]
        for id_ in waiting:
            included = (row.table for row in tables[id_].rows if isinstance(row, model.Include))
            waiting += {each for each in included if each not in waiting}
        rows = (row for id_ in waiting for row in tables[id_].rows)
        return {row.keyword for row in rows if isinstance(row, model.Attribute) and not row.source}

    def code_strings(self) -> dict[str, set[str]]:
        """For each public CS attribute, the values that the standard's own rows list."""
        found: defaultdict[str, set[str]] = defaultdict(set)
        for table in self.schema.tables.values():
            for _, row in walk_rows(table.rows):
                if isinstance(row, model.Attribute) and row.value_sets and not row.source:
                    element = self.schema.dictionary[row.keyword]
                    if element.vr == "CS" and not element.creator:
                        found[row.keyword].update(str(v) for s in row.value_sets for v in s.values)
        return found

    @cached_property
    def _rules(self) -> Mapping[Site, list[RuleRow]]:
        found, ids = defaultdict(list), Ids()
        for rule in self.schema.rules:
            for owner in rule.tables or rule.iods or self.schema.iods:
                site = Site(owner, rule.within, not rule.tables)
                found[Site(owner, (), site.is_iod)].append(self.rule(rule, site, ids))
        return found
