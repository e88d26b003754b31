"""A data set to explain, with what `iodc check` says about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from iodc.checker import Checker
from iodc.errors import IodcError
from iodc.findings import Finding, Report
from iodc.item import Item
from iodc.log import Log
from iodc.options import Options
from iodc.reading import UnreadableError, read
from iodc.reading.meta import known_meta
from iodc_codegen.analysis import Analysis
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.data import Place
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.items import FIRST_OVERLAY, ItemView, overlay_groups
from iodc_codegen.interpreter.layout import Layout


@dataclass(frozen=True)
class Case:
    name: str
    report: Report
    audit: Audit
    tops: Mapping[int, Place]
    """The data set, once for each of its overlay groups."""
    log: Log
    """Decides which values may be shown."""
    dependents: tuple[Finding, ...]
    """The findings that were dropped, as they hang on another."""


def open_case(analysis: Analysis, source: str | bytes, name: str, options: Options) -> Case:
    """`options.validators` must have been compiled from the schema."""
    schema, checker = analysis.schema, Checker(options)
    log = Log(checker.dictionary, show_values=options.show_values)
    try:
        instance = read(source, log)
    except UnreadableError as error:
        raise IodcError(f"{name}: {error.finding.message}") from None
    result = checker.check(source)
    report = result.report
    iod = next((each for each in schema.iods.values() if each.name == report.iod), None)
    if iod is None:
        causes = (each.message for each in report.findings if each.keyword == "SOPClassUID")
        raise IodcError(f"{name}: {next(causes, 'its SOP class has no IOD')}")
    layout = Layout(analysis, iod)
    facts = {name: fact.asserted for name, fact in schema.facts.items()} | dict(options.facts)
    meta, has_meta = known_meta(instance)
    evaluator = Evaluator(layout, facts, instance.transfer_syntax, ItemView(meta, layout), has_meta)
    audit = Audit(layout, evaluator)
    return Case(name, report, audit, _tops(instance.root, layout), log, result.dependents)


def _tops(root: Item, layout: Layout) -> dict[int, Place]:
    groups = overlay_groups(root) or [FIRST_OVERLAY]
    return {group: Place(ItemView(root, layout, group)) for group in groups}
