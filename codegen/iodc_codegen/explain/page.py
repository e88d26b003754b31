"""Lays out the explanation of a topic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from iodc.findings import Finding
from iodc.reports.links import link
from iodc.reports.wording import counted, one_line
from iodc_codegen.explain.case import Case
from iodc_codegen.explain.outcomes import Outcome, outcomes_of
from iodc_codegen.explain.provisions import Provision, all_provisions, citation, owner_of, title
from iodc_codegen.explain.statements import details_of, name_of
from iodc_codegen.explain.topics import Topic
from iodc_codegen.schema.model import Attribute, GroupUse, ModuleUse, Rule, Schema
from iodc_codegen.schema.traverse import tables_of

_MOST_OUTCOMES = 6


def explain(
    schema: Schema, topic: Topic, case: Case | None = None, iod: str | None = None
) -> Iterator[str]:
    """The lines to show. With a data set or an IOD, only the provisions of that IOD."""
    yield from topic.heading
    provisions: Sequence[Provision] = topic.provisions
    if iod := case.audit.layout.iod_id if case else iod:
        provisions = _in_iod(provisions, schema, iod)
    if case is None:
        yield from _provisions(schema, topic, provisions, {})
        if iod and topic.provisions and not provisions:
            yield from ("", f"It has no part in the {title(schema.iods[iod])}.")
        return
    findings = list(filter(topic.concerns, case.report.findings))
    if topic.kind == "rule" and not topic.provisions:
        provisions = _behind(findings, schema, case.audit.layout.iod_id)
    outcomes = outcomes_of(case, provisions)
    yield from ("", f"{case.name} is checked as {case.audit.layout.iod.name}.")
    if topic.provisions and not provisions:
        yield "That IOD has no place for it."
    elif provisions and not outcomes:
        yield "It applies nowhere here: the modules, groups or items that hold it are absent."
    shown = [each for each in provisions if each in outcomes] or provisions
    yield from _provisions(schema, topic, shown, outcomes)
    yield from (
        "",
        f"iodc check has {counted(len(findings), 'finding')} about this{':' if findings else '.'}",
    )
    yield from (f"  {one_line(finding)}" for finding in findings)


def _in_iod(provisions: Iterable[Provision], schema: Schema, iod: str) -> list[Provision]:
    tables = tables_of(schema, schema.iods[iod])
    return [
        each
        for each in provisions
        if (each.site.owner == iod if each.site.is_iod else each.site.owner in tables)
        and not (isinstance(each.what, Rule) and each.what.iods and iod not in each.what.iods)
    ]


def _behind(findings: Sequence[Finding], schema: Schema, iod: str) -> list[Provision]:
    """The rows, modules and groups that the findings of a built-in rule are about."""

    def is_cause(each: Provision, finding: Finding) -> bool:
        match each.what:
            case Attribute(keyword):
                cited = each.what.source or citation(owner_of(each.site, schema))
                return (keyword, cited) == (finding.keyword, finding.table)
            case ModuleUse(table) | GroupUse(table):
                is_about_part = finding.rule.startswith(("module-", "group-"))
                return is_about_part and schema.tables[table].name in finding.message
        return False

    own = _in_iod(all_provisions(schema), schema, iod)
    return [each for each in own if any(is_cause(each, finding) for finding in findings)]


def _provisions(
    schema: Schema,
    topic: Topic,
    provisions: Sequence[Provision],
    outcomes: Mapping[Provision, Sequence[Outcome]],
) -> Iterator[str]:
    owners = list(dict.fromkeys((each.site.owner, each.site.is_iod) for each in provisions))
    order = {owner: position for position, owner in enumerate(owners)}
    ordered = sorted(provisions, key=lambda each: order[each.site.owner, each.site.is_iod])
    for owner, members in groupby(ordered, lambda each: owner_of(each.site, schema)):
        yield ""
        if topic.kind not in ("module", "macro", "iod"):
            yield f"{title(owner)} ({owner.id}), {citation(owner)}"
        if address := link(citation(owner)):
            yield address
        for provision in members:
            yield f"  {name_of(provision, schema)}"
            yield from (f"    {line}" for line in details_of(provision, schema))
            yield from (f"    {line}" for line in _outcomes(outcomes.get(provision, ())))


def _outcomes(outcomes: Sequence[Outcome]) -> Iterator[str]:
    for outcome in outcomes[:_MOST_OUTCOMES]:
        alike = f" and {outcome.count - 1:,} more" if outcome.count > 1 else ""
        where = f"In {outcome.where}{alike}" if outcome.where else f"Here{alike}"
        yield f"=> {where}: {'; '.join(filter(None, (outcome.ruling, outcome.state)))}"
        yield from (f"     {step}" for step in outcome.steps)
    if rest := sum(outcome.count for outcome in outcomes[_MOST_OUTCOMES:]):
        yield f"=> It comes out in other ways in {counted(rest, 'place')}."
