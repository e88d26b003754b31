"""Finds the clauses that gave a condition its verdict.

Those of a true condition are enough for it, so "required if" them is true. Those of a false one
are necessary for it, so "only if" them is.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from typing import TypeAlias

from iodc.runtime.conditions import Among, Clause, Clauses, Read, Rival
from iodc.runtime.logic import both, either

_LONGEST_LIST = 70
_LONGEST_WORDS = 200
_Evidence: TypeAlias = Callable[[Iterable[Read]], Iterable[str]]


class _Part:
    """A clause with its verdict, or else a junction of parts."""

    __slots__ = ("evidence", "joint", "parts", "reads", "rival", "verdict", "words")

    def __init__(self, joint: str = "", parts: Iterable[_Part] = ()) -> None:
        self.joint, self.parts = joint, list(parts)
        self.verdict: bool | None = _joined(joint, (each.verdict for each in self.parts))
        self.words = ""
        self.reads: tuple[Read, ...] = ()
        self.rival: Rival | None = None
        self.evidence: list[str] = []

    def clauses(self) -> Iterator[_Part]:
        if not self.joint:
            yield self
        for part in self.parts:
            yield from part.clauses()


class Decision:
    """A condition as it stood in one item. It keeps nothing of the data set but words."""

    __slots__ = ("_deciding", "_whole", "verdict")

    def __init__(
        self,
        clauses: Clauses,
        verdict: bool | None,
        item: object,
        evidence: _Evidence = lambda reads: (),
    ) -> None:
        self.verdict = verdict
        self._whole = _judged(clauses, item)
        self._deciding = _deciding(self._whole, verdict)
        for clause in self._deciding.clauses():
            clause.evidence = list(evidence(clause.reads))

    def why(self, without: Collection[Rival] = ()) -> list[str]:
        """The words and then the evidence, but for the clauses on some rivals."""
        if (part := _flat(self._deciding, without)) is None:
            return [""]
        part, rest = _cut(part)
        evidence = dict.fromkeys(text for each in part.clauses() for text in each.evidence)
        return [_words(part) + rest, *evidence]

    def rivals(self) -> list[Rival]:
        """Those whose absence, or presence, counted towards the verdict."""
        counted = (each for each in self._whole.clauses() if each.verdict is self.verdict)
        return list(dict.fromkeys(each.rival for each in counted if each.rival is not None))

    def verdict_if_changed(self, rivals: Collection[Rival]) -> bool | None:
        """Had these been added, or removed."""

        def verdict(part: _Part) -> bool | None:
            if part.joint:
                return _joined(part.joint, map(verdict, part.parts))
            return not self.verdict if part.rival in rivals else part.verdict

        return verdict(self._whole)


def _joined(joint: str, verdicts: Iterable[bool | None]) -> bool | None:
    return both(*verdicts) if joint == "and" else either(*verdicts)


def _judged(clauses: Clauses, item: object) -> _Part:
    if isinstance(clauses, tuple):
        return _Part(clauses[0], (_judged(each, item) for each in clauses[1]))
    part = _Part()
    part.reads = clauses.reads
    if isinstance(clauses, Clause):
        part.verdict, part.words, part.rival = clauses.test(item), clauses.words, clauses.rival
    else:
        part.verdict = clauses.test(item, *clauses.names)
        part.words = _of_list(clauses, item, part.verdict)
    return part


def _of_list(clause: Among, item: object, verdict: bool | None) -> str:
    """The member that the value is; if it is none of them, the first few."""
    is_within = clause.quantifier == "one"
    if verdict is is_within:
        for value, name in clause.names.items():
            if clause.test(item, value) is verdict:
                return f"{clause.subject} is {'' if is_within else 'not '}{name}"
    names = list(clause.names.values())
    shown = len(names)
    while shown > 1 and len(", ".join(names[:shown])) > _LONGEST_LIST:
        shown -= 1
    more = f", ... ({len(names)} in all)" * (shown < len(names))
    return f"{clause.subject} is {clause.quantifier} of {', '.join(names[:shown])}{more}"


def _deciding(part: _Part, verdict: bool | None) -> _Part:
    if not part.joint:
        return part
    alike = [_deciding(each, verdict) for each in part.parts if each.verdict is verdict]
    # Frames may differ, so that each fails a junction by another of its parts.
    if not alike or part.verdict is not verdict:
        return part
    if verdict is (part.joint == "or"):
        return min(alike, key=_preference)
    return _Part(part.joint, alike)


def _preference(part: _Part) -> tuple[bool, int]:
    """To name a rival, where something else decides too, would suggest a cure that is none."""
    clauses = list(part.clauses())
    return any(e.rival is not None for e in clauses), sum(len(e.words) for e in clauses)


def _flat(part: _Part, without: Collection[Rival]) -> _Part | None:
    """With no clause twice, and no junction of one part or within one of its own kind."""
    if not part.joint:
        return None if part.rival in without else part
    parts: dict[str, _Part] = {}
    for inner in filter(None, (_flat(each, without) for each in part.parts)):
        for each in inner.parts if inner.joint == part.joint else [inner]:
            parts.setdefault(_words(each), each)
    return _Part(part.joint, parts.values()) if len(parts) > 1 else next(iter(parts.values()), None)


def _cut(part: _Part) -> tuple[_Part, str]:
    """As many parts as fit, and what is said of the rest."""
    kept = len(part.parts)
    while kept > 1 and len(_words(_Part(part.joint, part.parts[:kept]))) > _LONGEST_WORDS:
        kept -= 1
    if not (left := len(part.parts) - kept):
        return part, ""
    rest = "1 more clause holds" if left == 1 else f"{left} more clauses hold"
    if part.joint == "or" and left > 1:
        rest = f"one of {left} more clauses holds"
    return _Part(part.joint, part.parts[:kept]), f", {part.joint} {rest}"


def _words(part: _Part) -> str:
    if not part.joint:
        return part.words
    texts = (f"({_words(e)})" if _is_loose(e, part) else _words(e) for e in part.parts)
    return f" {part.joint} ".join(texts)


def _is_loose(part: _Part, within: _Part) -> bool:
    """Whether its words would run on into the next."""
    other = " and " if within.joint == "or" else " or "
    runs_on = bool(part.joint) or part.words.startswith("for ") or other in part.words
    return runs_on and len(within.parts) > 1
