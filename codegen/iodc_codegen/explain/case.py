"""A data set to explain, with what `iodc check` says about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import iodc
from iodc.checker import Checker
from iodc.errors import IodcError
from iodc.findings import Report
from iodc.item import Item
from iodc.log import Log
from iodc.options import Options
from iodc.reading import UnreadableError, read
from iodc_codegen.examples.audit import Audit
from iodc_codegen.examples.data import Place
from iodc_codegen.examples.demands import Rulebook
from iodc_codegen.examples.evaluator import Evaluator
from iodc_codegen.examples.layout import Layout
from iodc_codegen.explain.items import FIRST_OVERLAY, ItemView, overlay_groups
from iodc_codegen.schema.model import Schema


@dataclass(frozen=True)
class Case:
    name: str
    report: Report
    audit: Audit
    tops: Mapping[int, Place]
    """The data set, once for each of its overlay groups."""
    log: Log
    """Decides which values may be shown."""


def open_case(schema: Schema, source: str | bytes, name: str, options: Options) -> Case:
    """`options.validators` must have been compiled from the schema."""
    log = Log(Checker(options).dictionary, show_values=options.show_values)
    try:
        root = read(source, log).root
    except UnreadableError as error:
        raise IodcError(f"{name}: {error.finding.message}") from None
    report = iodc.validate(
        source,
        facts=options.facts,
        list_unknown=options.list_unknown,
        show_values=options.show_values,
        validators=options.validators,
    )
    iod = next((each for each in schema.iods.values() if each.name == report.iod), None)
    if iod is None:
        cause = report.findings[0].message if report.findings else "its SOP class has no IOD"
        raise IodcError(f"{name}: {cause}")
    layout = Layout(Rulebook(schema), iod)
    facts = {name: fact.asserted for name, fact in schema.facts.items()} | dict(options.facts)
    return Case(name, report, Audit(layout, Evaluator(layout, facts)), _tops(root, layout), log)


def _tops(root: Item, layout: Layout) -> dict[int, Place]:
    groups = overlay_groups(root) or [FIRST_OVERLAY]
    return {group: Place(ItemView(root, layout, group)) for group in groups}
