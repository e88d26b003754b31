"""How two versions of one thing differ."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Flag


class Effect(Flag):
    NEUTRAL = 0
    STRICTER = 1
    """A data set that fitted the old schema can have an error."""
    LOOSER = 2
    """A data set that did not fit the old schema can fit."""
    BOTH = 3

    def __str__(self) -> str:
        return str(self.name).lower()

    @classmethod
    def of(cls, *, stricter: object = False, looser: object = False) -> Effect:
        return cls(bool(stricter) + 2 * bool(looser))

    @classmethod
    def union(cls, effects: Iterable[Effect]) -> Effect:
        result = cls.NEUTRAL
        for effect in effects:
            result |= effect
        return result


@dataclass(frozen=True)
class Situation:
    """Circumstances in which old and new differ."""

    given: tuple[str, ...]
    old: str
    new: str


@dataclass(frozen=True)
class Detail:
    """One line of the YAML, before and after. None where there is no such line."""

    aspect: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Difference:
    """How two versions of one thing differ. It is false if they mean the same."""

    effect: Effect = Effect.NEUTRAL
    details: tuple[Detail, ...] = ()
    cases: tuple[Situation, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.effect or self.details or self.cases)

    def __add__(self, other: Difference) -> Difference:
        return Difference(
            self.effect | other.effect, self.details + other.details, self.cases + other.cases
        )


def changed(**aspects: tuple[object, object]) -> tuple[Detail, ...]:
    """A detail for each pair that differs. What is empty counts as not there."""
    return tuple(
        Detail(aspect, str(old) if old else None, str(new) if new else None)
        for aspect, (old, new) in aspects.items()
        if (old or None) != (new or None)
    )
