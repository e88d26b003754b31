"""What a comparison reports."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from iodc_codegen.analysis.comparison.differences import Detail, Effect, Situation

ChangeKind: TypeAlias = Literal[
    "iod", "sop class", "module", "functional group", "macro",
    "include", "row", "rule", "fact", "dictionary", "uid",
    "part", "template use", "template", "template row", "template rule", "context group", "code",
]  # fmt: skip
Action: TypeAlias = Literal["added", "removed", "changed", "renamed", "retired"]


EFFECTS = (Effect.STRICTER, Effect.BOTH, Effect.LOOSER, Effect.NEUTRAL)
"""In the order of a report."""
OF_DCMR = frozenset(get_args(ChangeKind)[get_args(ChangeKind).index("part") :])
"""The kinds that are about PS3.16."""


@dataclass(frozen=True)
class Sentence:
    """A formula, and the standard's words for it."""

    side: Literal["old", "new"]
    where: str
    """Empty for the row that changed itself."""
    fingerprint: str
    formula: str
    text: str
    """Empty unless the DocBook is at hand."""
    link: str


@dataclass(frozen=True)
class Change:
    kind: ChangeKind
    action: Action
    subject: str
    """A keyword, an id or a UID; or "TID 1500", a row's number, "CID 244", "(121071, DCM)"."""
    effect: Effect
    details: tuple[Detail, ...] = ()
    cases: tuple[Situation, ...] = ()
    table: str = ""
    """The id of the module or macro that holds the row, or its TID."""
    number: str = ""
    within: tuple[str, ...] = ()
    """The sequences around the row; for a rule, the way to its attribute."""
    iods: tuple[str, ...] = ()
    """The IODs that the change reaches."""
    link: str = ""
    """The row on NEMA's site."""
    sentences: tuple[Sentence, ...] = ()
    name: str = ""
    """That of the template, the context group or the code."""


@dataclass(frozen=True)
class Verdict:
    """A file whose errors are not the same under both schemas."""

    file: str
    was_ok: bool
    is_ok: bool
    gained: tuple[str, ...]
    lost: tuple[str, ...]


@dataclass(frozen=True)
class Diff:
    old: str
    new: str
    changes: tuple[Change, ...]
    verdicts: tuple[Verdict, ...] = ()
    files_checked: int | None = None


def on_side(action: Action, details: tuple[Detail, ...]) -> tuple[Detail, ...]:
    """What describes a thing that is added describes the old side if it is removed."""
    if action == "added":
        return details
    return tuple(Detail(each.aspect, each.new, None) for each in details)
