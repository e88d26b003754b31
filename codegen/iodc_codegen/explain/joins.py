"""Puts a check between a reference and its target into words."""

from __future__ import annotations

from collections.abc import Iterator

from iodc_codegen.analysis.joins import JoinRow
from iodc_codegen.schema.joins import stated

_KEYS = {
    "tables": "checked in",
    "iods": "of the IODs",
    "within": "in the items of",
    "except": "but not within",
    "when": "only if",
    "target": "the target is named by",
    "key": "which is the target's",
    "demand": "demand",
    "says": "stated by the reference",
    "target_when": "only if in the target",
    "has": "found in the target",
    "unless": "not reported after",
}
_DEMANDS = {
    "equal": "what is stated equals what is found",
    "different": "what is stated differs from what is found",
    "among": "each value that is stated is found",
    "overlaps": "some value that is stated is found",
    "at_most": "no number that is stated exceeds the one that is found",
    "at_least": "no number that is stated is below the one that is found",
    "holds": "the condition on the target is not false",
    "alike": "the same is found in all targets, or in all of which the same is stated",
    "exists": "the target is among the files, if the set is complete",
    "covers": "each such file below the referring file's folder is a target",
}


def join_lines(row: JoinRow) -> Iterator[str]:
    join = row.join
    yield f"Requirement {row.id} ({join.heading.severity})"
    yield f"Checked between a reference and its target, from {join.section}."
    texts = stated(join) | {"anywhere": "", "demand": _DEMANDS[join.demand]}
    if join.anywhere:
        yield f"  checked in: any item that has {join.target}"
    yield from (f"  {_KEYS[key]}: {text}" for key, text in texts.items() if text)
