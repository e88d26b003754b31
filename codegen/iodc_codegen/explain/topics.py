"""Finds what a user's word stands for, and the rows that concern it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from iodc.catalogue import builtin_rules
from iodc.errors import IodcError, suggestion
from iodc.findings import Finding, Rule, Severity
from iodc.reports.wording import counted
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.rows import Row, RuleRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.words import in_words
from iodc_codegen.examples.names import folded, iod_names, suggestions
from iodc_codegen.explain.describing import tag_of
from iodc_codegen.explain.general_rules import general_lines, is_about
from iodc_codegen.explain.joins import join_lines
from iodc_codegen.explain.statements import formula
from iodc_codegen.schema import stacks
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import DataElement, Fact, InstanceRule, Iod, Join, Table
from iodc_codegen.schema.titles import citation, title
from iodc_codegen.schema.traverse import included_tables, iods_by_table

KINDS = ("attribute", "module", "macro", "iod", "fact", "rule", "requirement")
_TAG = re.compile(r"(?:0x)?([0-9a-fx]{4}),?(?:0x)?([0-9a-fx]{4})")
_MOST_LISTED = 8


@dataclass(frozen=True)
class Topic:
    kind: str
    id: str
    subject: DataElement | Table | Iod | Fact | Rule | Mapping[str, Severity]
    """Of requirements, the severity of each."""
    heading: tuple[str, ...]
    rows: tuple[Row, ...]
    concerns: Callable[[Finding], bool]

    @property
    def iod(self) -> str:
        """The id, if the topic is an IOD."""
        return self.id if self.kind == "iod" else ""


def find_topics(analysis: Analysis, query: str) -> list[Topic]:
    """All that has this name; a prefix such as `module:` keeps one kind."""
    kind, _, name = query.partition(":")
    if kind.strip().lower() not in KINDS:
        kind, name = "", query
    schema = analysis.schema
    index = _Index(analysis)
    if "/" in name and (topic := index.by_id(name.strip())):
        return [topic]
    makers = index.by_name.get(folded(name)) or index.by_tag(folded(name))
    topics = [
        each for each in (make() for make in makers) if kind.strip().lower() in ("", each.kind)
    ]
    if not topics:
        what = kind.strip().lower() or "keyword, tag, module, macro, IOD, fact or rule"
        hint = "" if makers else suggestions(name, index.spellings)
        if "/" in name:
            what, hint = "requirement", suggestion(name, (r.id for r in analysis.requirements()))
        raise IodcError(f"{quote(name)} is no {what} of edition {schema.edition}{hint}")
    return topics


class _Index:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.schema = schema = analysis.schema
        self.rows = list(analysis.rows())
        self.by_name: dict[str, list[Callable[[], Topic]]] = defaultdict(list)
        self.spellings: dict[str, str] = {}
        for element in schema.dictionary.values():
            self._add(partial(self._attribute, element), element.keyword, element.name)
        iods: dict[str, list[str]] = defaultdict(list)
        for name, (iod, _) in iod_names(schema).items():
            iods[iod.id].append(name)
        for iod in schema.iods.values():
            self._add(partial(self._iod, iod), iod.id, *iods[iod.id], *_numbers(iod))
        for table in schema.tables.values():
            names = table.id, table.name, title(table), *_numbers(table)
            self._add(partial(self._table, table), *names)
        for fact in schema.facts.values():
            self._add(partial(self._fact, fact), fact.name)
        for id_, (rule, details) in self._rules().items():
            self._add(partial(self._rule, rule, details), id_)

    def by_id(self, id_: str) -> Topic | None:
        """A requirement, or all those of a row."""
        found = [each for each in self.analysis.requirements() if id_ in (each.id, each.row_id)]
        if not found:
            return self._joins(id_) or self._general(id_)
        ids = {each.id: each.severity for each in found}
        heading = [f"Requirement {each.id} ({each.severity})" for each in found]
        for tie, requirement in self.analysis.vr_ties:
            if requirement.id in ids:
                lead = f"By {tie.section}, {tie.keyword} has VR {tie.vr} if"
                heading += formula(lead, requirement.applies)
        own = tuple(row for row in self.rows if any(r.id in ids for r in row.requirements))
        return _of_requirements(id_, ids, tuple(heading), own)

    def _joins(self, id_: str) -> Topic | None:
        found = [
            each for each in self.analysis.joins if id_ in (each.id, each.id.rpartition("/")[0])
        ]
        heading = tuple(line for each in found for line in join_lines(each))
        ids = {each.id: each.join.heading.severity for each in found}
        return _of_requirements(id_, ids, heading) if found else None

    def _general(self, id_: str) -> Topic | None:
        rows = (row for _, row in self.analysis.general_rules)
        ids = {r.id: r.rule.severity for r in rows if id_ in (r.id, r.id.rpartition("/")[0])}
        lines = tuple(general_lines(self.analysis, lambda _, own: own in ids))[1:]
        return _of_requirements(id_, ids, lines) if ids else None

    def by_tag(self, name: str) -> list[Callable[[], Topic]]:
        tag = _TAG.fullmatch(name)
        digits = "".join(tag.groups()) if tag else ""
        elements = [e for e in self.schema.dictionary.values() if _has_tag(e, digits)]
        exact = [element for element in elements if element.tag.lower() == digits]
        return [partial(self._attribute, element) for element in exact or elements]

    def _add(self, make: Callable[[], Topic], *names: str) -> None:
        for name in dict.fromkeys(filter(None, map(folded, names))):
            self.by_name[name].append(make)
            self.spellings.setdefault(name, names[0])

    def _attribute(self, element: DataElement) -> Topic:
        keyword = element.keyword
        heading = [f"{keyword} {tag_of(element)}: {element.name}, VR {element.vr}, VM {element.vm}"]
        if element.creator:
            heading.append(f"Private, with the creator {element.creator}.")
        if element.retired:
            heading.append(f"Retired{element.replaced_by and '; use ' + element.replaced_by}.")
        own = tuple(each for each in self.rows if each.setting.this == keyword)
        decided = [
            each.setting.this or each.site.owner
            for each in self.rows
            if each.setting.this != keyword
            and any(keyword in n.keywords_in(stated.written) for stated in each.formulas())
        ]
        if decided:
            heading.append(f"The conditions and rules of these depend on it: {_listed(decided)}.")
        rules: tuple[InstanceRule | Join, ...] = (*self.schema.instance_rules, *self.schema.joins)
        between = [r.heading.id for r in rules if r.keyword == keyword]
        if between:
            heading.append(f"Rules between instances: {_listed(between)}.")
        if not own:
            heading.append("No module or macro has a row for it.")
        heading += general_lines(self.analysis, lambda each, _: is_about(each, element), keyword)

        def concerns(finding: Finding) -> bool:
            is_listed = (
                finding.rule in ("module-missing", "module-incomplete")
                and finding.expected
                and keyword in finding.expected.values
            )
            return finding.keyword == keyword or bool(is_listed)

        return Topic("attribute", keyword, element, tuple(heading), own, concerns)

    def _table(self, table: Table) -> Topic:
        own = tuple(p for p in self.rows if p.site.owner == table.id and not p.site.is_iod)
        users = iods_by_table(self.schema)[table.id]
        heading = f"{title(table)} ({table.id}), {citation(table)}"
        used = f"Used by {counted(len(users), 'IOD')}{': ' + _listed(users) if users else ''}."
        reached = included_tables(self.schema, [table.id])
        cited = {citation(self.schema.tables[each]) for each in reached}
        rules = {each.rule.id for each in own if isinstance(each, RuleRow)}

        def concerns(finding: Finding) -> bool:
            is_named = (
                finding.requirement.startswith("iod/") and f"/{table.id}/" in finding.requirement
            )
            return finding.table in cited or finding.rule in rules or is_named

        return Topic(table.kind, table.id, table, (heading, used), own, concerns)

    def _iod(self, iod: Iod) -> Topic:
        own = tuple(p for p in self.rows if p.site.owner == iod.id and p.site.is_iod)
        classes = [
            f"SOP class: {c.name}, {c.uid}" for c in self.schema.sop_classes if c.iod == iod.id
        ]
        heading = f"{title(iod)} ({iod.id}), {citation(iod)}", *classes
        return Topic("iod", iod.id, iod, heading, own, bool)

    def _fact(self, fact: Fact) -> Topic:
        asked = n.Call("fact", (n.Name(fact.name),))
        own = tuple(
            each for each in self.rows if any(asked in n.walk(f.written) for f in each.formulas())
        )
        evidence = ("It is true if", fact.shown_if), ("It is false if", fact.refuted_if)
        undecided = "Otherwise it is unknown." if fact.has_evidence else "No data set can show it."
        heading = (
            f"Fact {fact.name}: {in_words(asked, self.schema)}",
            *(f"{lead} {' '.join(text.split())}" for lead, text in evidence if text != "False"),
            f"{undecided} Assert it with --fact {fact.name}, or {fact.name}=false.",
        )
        keywords = {each.setting.this for each in own}
        return Topic("fact", fact.name, fact, heading, own, lambda each: each.keyword in keywords)

    def _rule(self, rule: Rule, details: tuple[str, ...]) -> Topic:
        id_ = rule.id
        own = tuple(p for p in self.rows if isinstance(p, RuleRow) and p.rule.id == id_)
        general = general_lines(self.analysis, lambda each, _: each.rule.id == id_)
        heading = f"Rule {id_} ({rule.severity}): {rule.summary}", *details, *general
        return Topic("rule", id_, rule, heading, own, lambda finding: finding.rule == id_)

    def _rules(self) -> dict[str, tuple[Rule, tuple[str, ...]]]:
        """Each with the lines that follow its summary."""
        rules: dict[str, tuple[Rule, tuple[str, ...]]] = {}
        for built_in in builtin_rules().values():
            rules[built_in.id] = built_in, (f"Built into iodc, from {built_in.section}.",)
        for rule in (*self.schema.rules, *(each.rule for each in self.schema.general_rules)):
            summary = rule.summary or rule.message
            rules.setdefault(rule.id, (Rule(rule.id, rule.severity, summary, rule.section), ()))
        for between in self.schema.instance_rules:
            for verdict in between.headings:
                own = Rule(verdict.id, verdict.severity, verdict.summary, between.section)
                rules[own.id] = own, tuple(_between_instances(between))
        for row in self.analysis.joins:
            verdict = row.join.heading
            own = Rule(verdict.id, verdict.severity, verdict.summary, row.join.section)
            own, details = rules.get(own.id, (own, ()))
            rules[own.id] = own, (*details, *join_lines(row))
        return rules


def _of_requirements(
    id_: str, ids: Mapping[str, Severity], heading: tuple[str, ...], rows: tuple[Row, ...] = ()
) -> Topic:
    return Topic("requirement", id_, ids, heading, rows, lambda each: each.requirement in ids)


def _between_instances(rule: InstanceRule) -> Iterator[str]:
    yield f"Checked between the instances of one {rule.group}, from {rule.section}."
    yield f"  instances belong together by: {', '.join(rule.group_by) or 'being checked together'}"
    yield f"  demand: {rule.demand}"
    if rule.if_complete:
        yield f"  with --complete: {rule.if_complete}"
    if rule.when != "True":
        yield f"  when: {' '.join(rule.when.split())}"
    yield from (f"  {name}: {' '.join(formula.split())}" for name, formula in rule.collect)
    lists = {"entities": rule.entities, "attributes": rule.attributes, "except": rule.excepted}
    yield from (f"  {name}: {', '.join(members)}" for name, members in lists.items() if members)
    if rule.per:
        yield f"  {rule.keyword} per: {', '.join(rule.per)}"
    yield from (f"  {key}: {text}" for key, text in stacks.stated(rule.stacks).items() if text)


def _numbers(owner: Table | Iod) -> tuple[str, ...]:
    return (owner.number, f"Table {owner.number}", citation(owner)) if not owner.source else ()


def _has_tag(element: DataElement, digits: str) -> bool:
    """A repeating group is even, and a private one odd."""
    pattern = element.tag.lower()
    if len(digits) != len(pattern) or (digits[3] in "13579bdf") != bool(element.creator):
        return False
    return all(own in ("x", given) for own, given in zip(pattern, digits, strict=True))


def _listed(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    rest = len(distinct) - _MOST_LISTED
    return ", ".join(distinct[:_MOST_LISTED]) + (f" and {rest} more" if rest > 0 else "")
