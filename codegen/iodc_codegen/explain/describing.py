"""Turns the rows of an IOD or a table into the records of `iodc.descriptions`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal, TypedDict

from iodc import descriptions as d
from iodc.runtime.rules import VALUE_RULE
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Formula, Site
from iodc_codegen.analysis.rows import (
    AttributeRow,
    IncludeRow,
    Level,
    Row,
    RuleRow,
    UseRow,
    WildcardRow,
)
from iodc_codegen.schema.confidentiality import shown_tag
from iodc_codegen.schema.model import AT_HAND, DataElement, Iod, Table
from iodc_codegen.schema.titles import citation
from iodc_codegen.schema.traverse import included_tables


class Conditions(TypedDict):
    required_if: d.Condition | None
    allowed_if: d.Condition | None
    forbidden_if: d.Condition | None


class Describer:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.schema = analysis.schema
        self._attributes: dict[str, tuple[d.Attribute, ...]] = {}
        self._general_tags = {row: each.tags for each, row in analysis.general_rules}
        self._codes: defaultdict[object, list[d.Codes]] = defaultdict(list)
        for use in self.schema.code_uses:
            if not use.iod:  # What an IOD names is among its rules.
                self._codes[use.table, use.within, use.keyword] += [d.Codes(use.kind, use.groups)]

    def iod(self, iod: Iod) -> d.Iod:
        analysis, tables = self.analysis, {use.module for use in iod.modules}
        rules = [*analysis.rules(Site(iod.id, is_iod=True)), *self._general_tags]
        return d.Iod(
            id=iod.id,
            name=iod.name,
            source=citation(iod),
            edition=self.schema.edition,
            sop_classes=tuple(each.uid for each in self.schema.sop_classes if each.iod == iod.id),
            modules=tuple(map(self.use, analysis.modules(iod.id))),
            functional_groups=tuple(map(self.use, analysis.groups(iod.id))),
            rules=tuple(self._rules(rules, iod.id)),
            templates=tuple(
                d.Templates(use.templates, use.within, use.binds, use.source or use.section)
                for use in self.schema.dcmr.uses
                if iod.id in use.iods or (not use.iods and not tables.isdisjoint(use.tables))
            ),
        )

    def use(self, row: UseRow) -> d.Module:
        return replace(
            self.table(self.schema.tables[row.name], row.site.owner),
            usage=row.presence.level,
            entity=row.entity or None,
            side=row.side if row.kind == "group" else None,
            requirements=tuple(each.id for each in row.requirements),
            **conditions_of(row),
        )

    def table(self, table: Table, iod: str | None = None) -> d.Module:
        """Given an IOD, without the rules that are only for others."""
        if table.id not in self._attributes:
            self._attributes[table.id] = self._level(self.analysis.table(table.id), ())
        reached = [table.id, *sorted(included_tables(self.schema, [table.id]) - {table.id})]
        rows = (row for each in reached for row in self.analysis.rows(Site(each)))
        return d.Module(
            id=table.id,
            name=table.name,
            source=citation(table),
            usage=None,
            entity=None,
            side=None,
            required_if=None,
            allowed_if=None,
            forbidden_if=None,
            requirements=(),
            attributes=self._attributes[table.id],
            rules=tuple(self._rules(rows, iod)),
        )

    def attribute(self, row: AttributeRow, via: Iterable[IncludeRow] = ()) -> d.Attribute:
        """Without what is nested in it."""
        element = self.schema.dictionary[row.name]
        return d.Attribute(
            keyword=row.name,
            tag=tag_of(element),
            name=element.name,
            vr=element.vr,
            vm=element.vm,
            type=row.presence.level,
            table=row.site.owner,
            included_if=tuple(_inclusions(via)),
            overrides=row.overrides,
            values=tuple(
                d.Values(
                    each.requirement.id,
                    "enumerated" if each.kind == "enumerated" else "defined",
                    each.values,
                    each.position or None,
                    _unless_always(each.when),
                )
                for each in row.value_lists
            ),
            codes=tuple(self._codes.get((row.site.owner, row.site.within, row.name), ())),
            requirements=tuple(each.id for each in row.requirements),
            items=(row.items.least, row.items.most) if row.items else None,
            also_holds=_also_held(row.inner),
            is_recursive=False,
            attributes=(),
            **conditions_of(row),
        )

    def rules_of(self, row: Row) -> Iterator[d.Rule]:
        """The row itself if it is a rule, or the checks that it has on its value."""
        site = row.site
        for own in row.checks if isinstance(row, AttributeRow) else ():
            yield d.Rule(
                requirement=own.id,
                rule=VALUE_RULE.id,
                severity=own.severity,
                table=site.owner,
                within=site.within,
                keyword=row.name,
                when=condition(own.applies),
                demand=condition(own.holds),
                source=citation(self.schema.tables[site.owner]),
            )
        if isinstance(row, RuleRow):
            rule, (own,) = row.rule, row.requirements
            yield d.Rule(
                requirement=own.id,
                rule=rule.id,
                severity=own.severity,
                table=None if site.is_iod else site.owner or None,
                within=rule.within,
                keyword=None if rule.keyword in ("", AT_HAND.keyword) else rule.keyword,
                when=_unless_always(own.applies),
                demand=condition(own.holds),
                source=rule.source or rule.section,
                iods=rule.iods,
                tags=tuple(map(shown_tag, self._general_tags.get(row, ()))),
            )

    def _rules(self, rows: Iterable[Row], iod: str | None) -> Iterator[d.Rule]:
        for row in rows:
            only = row.rule.iods if isinstance(row, RuleRow) else ()
            if iod is None or not only or iod in only:
                yield from self.rules_of(row)

    def _level(self, level: Level, around: tuple[AttributeRow, ...]) -> tuple[d.Attribute, ...]:
        found = []
        for each in level.expanded:
            if isinstance(row := each.row, AttributeRow):
                attribute = self.attribute(row, each.via)
                if row in around:
                    attribute = replace(attribute, is_recursive=True)
                elif row.inner.rows:
                    inner = self._level(row.inner, (*around, row))
                    attribute = replace(attribute, attributes=inner)
                found.append(attribute)
        return tuple(found)


def condition(formula: Formula) -> d.Condition:
    return d.Condition(formula.words, " ".join(formula.text.split()))


def conditions_of(row: Row) -> Conditions:
    """`allowed_if` is for where a conditional row is not required."""
    presence = row.presence
    return Conditions(
        required_if=condition(presence.required) if presence.is_conditional else None,
        allowed_if=condition(presence.otherwise) if presence.is_conditional else None,
        forbidden_if=None if presence.forbidden.never else condition(presence.forbidden),
    )


def tag_of(element: DataElement) -> str:
    return f"({element.tag[:4]},{element.tag[4:]})"


def _unless_always(formula: Formula) -> d.Condition | None:
    return None if formula.always else condition(formula)


def _inclusions(via: Iterable[IncludeRow]) -> Iterator[d.Condition]:
    for include in via:
        if not (applies := include.presence.required & ~include.presence.forbidden).always:
            yield condition(applies)


def _also_held(level: Level) -> Literal["functional groups", "any attribute"] | None:
    for each in level.expanded:
        if isinstance(each.row, WildcardRow):
            return "functional groups" if each.row.holds_groups else "any attribute"
    return None
