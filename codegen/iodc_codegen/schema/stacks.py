"""Reads what the demand `stack` takes. docs/volumes.md describes the format."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from math import inf

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import RuleHeading, Stacks
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.yaml_reader import Node

_FAULTS = ("missing", "doubled", "uneven", "slabs", "orientation", "spacing", "size")
_TOLERANCES = ("distance", "step", "cosine", "spacing")
DIVIDERS = ("stack_by", "volume_by", "kind_by", "acquisition_by")
REQUIRED = ("reports", "tolerances")
OPTIONAL = ("leave_out", "localizer", *DIVIDERS)
_LEAST_TOLERANCE = 1e-9


def parse_stacks(
    fields: Mapping[str, Node], names: Names, heading: Callable[[Node], RuleHeading]
) -> Stacks:
    reports = fields["reports"].fields((), _FAULTS)
    if not reports:
        raise fields["reports"].error(f"name at least one of {', '.join(_FAULTS)}")
    limits = {key: _tolerance(e) for key, e in fields["tolerances"].fields(_TOLERANCES).items()}
    if "localizer" in fields:
        limits["localizer"] = fields["localizer"].integer()
    leave_out = []
    for node in fields["leave_out"].items() if "leave_out" in fields else ():
        entry = node.fields(("keyword", "values"))
        values = tuple(map(Node.text, entry["values"].one_or_more()))
        for each in entry["keyword"].one_or_more():
            if names.vr(keyword := names.keyword(each)) not in ("", "CS", "LO", "SH", "UI"):
                raise each.error(f"{keyword} is no code or short text; 'when' can test it")
            leave_out.append((keyword, values))
    return Stacks(
        reports=tuple((fault, heading(node)) for fault, node in reports.items()),
        limits=tuple(limits.items()),
        leave_out=tuple(leave_out),
        dividers=tuple(
            (key, tuple(map(names.keyword, fields[key].one_or_more())))
            for key in DIVIDERS
            if key in fields
        ),
    )


def _tolerance(node: Node) -> float:
    try:
        number = float(node.text())
    except ValueError:
        number = 0
    if not _LEAST_TOLERANCE <= number < inf:
        raise node.error(f"a tolerance is a number above 0, not {quote(node.text())}")
    return number


def stated(stacks: Stacks | None) -> dict[str, str]:
    """What its keys demand, for people to read."""
    if stacks is None:
        return {}
    return {
        "reports": ", ".join(f"{fault} as {heading.id}" for fault, heading in stacks.reports),
        "leave_out": "; ".join(f"{key}: {', '.join(values)}" for key, values in stacks.leave_out),
        **{key: ", ".join(keywords) for key, keywords in stacks.dividers},
        **{key: f"{limit:g}" for key, limit in stacks.limits},
    }
