"""Lays out the explanation of a topic."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from iodc.findings import Finding
from iodc.reports.links import link
from iodc.reports.wording import counted, one_line
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import Row, RuleRow
from iodc_codegen.explain.abbreviations import Abbreviations
from iodc_codegen.explain.case import Case
from iodc_codegen.explain.outcomes import Outcome, outcomes_of
from iodc_codegen.explain.statements import details_of, name_of
from iodc_codegen.explain.topics import Topic
from iodc_codegen.schema.encoding import FILE_META
from iodc_codegen.schema.model import Iod, Schema, Table
from iodc_codegen.schema.pixel_formats import PIXEL_ENCODING
from iodc_codegen.schema.titles import citation, title
from iodc_codegen.schema.traverse import tables_of

_MOST_OUTCOMES = 6


class View(NamedTuple):
    """What there is to show of a topic, in any format."""

    iod: str | None
    rows: Sequence[Row]
    outcomes: Mapping[Row, Sequence[Outcome]] = {}
    findings: Sequence[Finding] = ()
    dependents: Sequence[Finding] = ()


def view_of(schema: Schema, topic: Topic, case: Case | None, iod: str | None) -> View:
    """With a data set or an IOD, only the rows of that IOD."""
    rows: Sequence[Row] = topic.rows
    if iod := case.audit.layout.iod_id if case else iod:
        rows = _in_iod(rows, schema, iod, topic.kind)
    if case is None:
        return View(iod, rows)
    findings = list(filter(topic.concerns, case.report.findings))
    if topic.kind == "rule" and not topic.rows:
        rows = _behind(findings, case.audit.layout.analysis)
    dependents = list(filter(topic.concerns, case.dependents))
    return View(iod, rows, outcomes_of(case, rows), findings, dependents)


def explain(
    schema: Schema,
    topic: Topic,
    case: Case | None = None,
    iod: str | None = None,
    texts: Mapping[str, str] | None = None,
) -> Iterator[str]:
    """The lines to show. `texts` are the standard's sentences, by fingerprint."""
    texts = texts or {}
    yield from topic.heading
    iod, rows, outcomes, findings, dependents = view_of(schema, topic, case, iod)
    if case is None:
        yield from _rows(schema, topic, rows, {}, texts)
        if iod and topic.rows and not rows:
            yield from ("", f"It has no part in the {title(schema.iods[iod])}.")
        return
    yield from ("", f"{case.name} is checked as {case.audit.layout.iod.name}.")
    if topic.rows and not rows:
        yield "That IOD has no place for it."
    elif rows and not outcomes:
        yield "It applies nowhere here: the modules, groups or items that hold it are absent."
    shown = [each for each in rows if each in outcomes] or rows
    yield from _rows(schema, topic, shown, outcomes, texts)
    yield from (
        "",
        f"iodc check has {counted(len(findings), 'finding')} about this{':' if findings else '.'}",
    )
    yield from (f"  {one_line(finding)}" for finding in findings)
    if dependents:
        yield "It leaves these out, as they follow from another finding or are its alternatives:"
        yield from (f"  {one_line(finding)}" for finding in dependents)


def _in_iod(rows: Iterable[Row], schema: Schema, iod: str, kind: str) -> list[Row]:
    """What each transfer syntax allows of an attribute would bury what the IOD says of it."""
    tables = tables_of(schema, schema.iods[iod]) | {FILE_META}
    tables |= set() if kind == "attribute" else {PIXEL_ENCODING}
    return [
        each
        for each in rows
        if (each.site.owner == iod if each.site.is_iod else each.site.owner in tables)
        and not (isinstance(each, RuleRow) and each.rule.iods and iod not in each.rule.iods)
    ]


def _behind(findings: Sequence[Finding], analysis: Analysis) -> list[Row]:
    """The rows that the findings of a built-in rule are about."""
    ids = {finding.requirement for finding in findings}
    return [row for row in analysis.rows() if any(each.id in ids for each in row.requirements)]


def _owner(site: Site, schema: Schema) -> Table | Iod:
    return schema.iods[site.owner] if site.is_iod else schema.tables[site.owner]


def _rows(
    schema: Schema,
    topic: Topic,
    rows: Sequence[Row],
    outcomes: Mapping[Row, Sequence[Outcome]],
    texts: Mapping[str, str],
) -> Iterator[str]:
    owners = list(dict.fromkeys((each.site.owner, each.site.is_iod) for each in rows))
    order = {owner: position for position, owner in enumerate(owners)}
    ordered = sorted(rows, key=lambda each: order[each.site.owner, each.site.is_iod])
    names = Abbreviations()
    for owner, members in groupby(ordered, lambda each: _owner(each.site, schema)):
        yield ""
        if topic.kind not in ("module", "macro", "iod"):
            yield f"{title(owner)} ({owner.id}), {citation(owner)}"
        if address := link(citation(owner)):
            yield address
        for row in members:
            yield f"  {name_of(row)}"
            yield from (f"    {line}" for line in details_of(row, texts, names))
            yield from (f"    {line}" for line in _outcomes(outcomes.get(row, ())))


def _outcomes(outcomes: Sequence[Outcome]) -> Iterator[str]:
    for outcome in outcomes[:_MOST_OUTCOMES]:
        alike = f" and {outcome.count - 1:,} more" if outcome.count > 1 else ""
        where = f"In {outcome.where}{alike}" if outcome.where else f"Here{alike}"
        yield f"=> {where}: {'; '.join(filter(None, (outcome.ruling, outcome.state)))}"
        yield from (f"     {step}" for step in outcome.steps)
    if rest := sum(outcome.count for outcome in outcomes[_MOST_OUTCOMES:]):
        yield f"=> It comes out in other ways in {counted(rest, 'place')}."
