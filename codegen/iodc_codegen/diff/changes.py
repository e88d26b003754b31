"""What a comparison reports."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

from iodc_codegen.analysis.comparison.differences import Detail, Effect, Situation

ChangeKind: TypeAlias = Literal[
    "iod", "sop class", "module", "functional group", "macro",
    "include", "row", "rule", "fact", "dictionary", "uid",
]  # fmt: skip
Action: TypeAlias = Literal["added", "removed", "changed", "renamed", "retired"]


EFFECTS = (Effect.STRICTER, Effect.BOTH, Effect.LOOSER, Effect.NEUTRAL)
"""In the order of a report."""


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
    """A keyword, an id or a UID."""
    effect: Effect
    details: tuple[Detail, ...] = ()
    cases: tuple[Situation, ...] = ()
    table: str = ""
    """The id of the module or macro that holds the row."""
    number: str = ""
    within: tuple[str, ...] = ()
    """The sequences around the row; for a rule, the way to its attribute."""
    iods: tuple[str, ...] = ()
    """The IODs that the change reaches."""
    link: str = ""
    """The row on NEMA's site."""
    sentences: tuple[Sentence, ...] = ()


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
