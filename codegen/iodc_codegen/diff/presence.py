"""Compares when an attribute, a module or a functional group must and must not be there."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.scopes import Site
from iodc_codegen.diff.atoms import FALSE, TRUE, conjunction, disjunction, negation
from iodc_codegen.diff.changes import Detail, Difference, changed
from iodc_codegen.diff.formulas import Demand, Judge, Words, read
from iodc_codegen.schema.dump_rows import dump_condition
from iodc_codegen.schema.model import Condition, Place

_REQUIRED = Words("required", "not required")
_FORBIDDEN = Words("forbidden", "allowed")
_UNMET = Words("a warning if present", "allowed")
_NOT_EMPTY = Words("must have a value", "may be empty")


@dataclass(frozen=True)
class Presence:
    level: str
    """A Type or a usage."""
    condition: Condition | None
    site: Site
    place: Place | None
    keyword: str | None = None
    guard: n.Node = TRUE
    """The condition of the includes that bring the row in."""
    is_module: bool = False
    """A module that is there without a reason gets a warning, not an error."""

    def required(self) -> n.Node:
        if self.level.endswith("C") and self.condition:
            return conjunction(self.guard, self._read(self.condition.required_if))
        return self.guard if self.level in ("1", "2", "M") else FALSE

    def forbidden(self) -> n.Node:
        if self.condition is None:
            return FALSE
        banned = self._read(self.condition.forbidden_if)
        return conjunction(
            self.guard, disjunction(banned, FALSE if self.is_module else self.unmet())
        )

    def unmet(self) -> n.Node:
        if self.condition is None or not self.level.endswith("C"):
            return FALSE
        reasons = map(self._read, (self.condition.required_if, self.condition.allowed_if))
        return negation(disjunction(*reasons))

    def not_empty(self) -> n.Node:
        return self.guard if self.level.startswith("1") else self.forbidden()

    def stated(self) -> Condition | None:
        """Without a C, only `forbidden_if` has a meaning."""
        if self.condition is None or self.level.endswith("C"):
            return self.condition
        return Condition(forbidden_if=self.condition.forbidden_if)

    def _read(self, text: str) -> n.Node:
        return read(text, self.place, self.keyword)


def compare_presence(judge: Judge, old: Presence, new: Presence) -> Difference:
    if (old.level, old.condition, old.guard) == (new.level, new.condition, new.guard):
        return Difference()
    demands = [(Presence.required, _REQUIRED), (Presence.forbidden, _FORBIDDEN)]
    if old.level.startswith("1") != new.level.startswith("1"):
        demands.append((Presence.not_empty, _NOT_EMPTY))
    parts = [
        judge.compare(Demand(formula(old), old.site), Demand(formula(new), new.site), words)
        for formula, words in demands
    ]
    if new.is_module:
        unmet = judge.compare(Demand(old.unmet(), old.site), Demand(new.unmet(), new.site), _UNMET)
        parts.append(Difference(cases=unmet.cases))
    telling = [part for part in parts if part.effect] or [part for part in parts if part][:1]
    found = sum(telling, Difference())
    if not found:
        return reworded(old.condition, new.condition)
    details = changed(**{"type" if new.keyword else "usage": (old.level, new.level)})
    details += condition_details(old.stated(), new.stated())
    conditional = old.condition or new.condition or old.guard != new.guard
    return Difference(found.effect, details, found.cases if conditional else ())


def condition_details(old: Condition | None, new: Condition | None) -> tuple[Detail, ...]:
    before, after = dump_condition(old), dump_condition(new)
    keys = ("required_if", "otherwise", "forbidden_if", "gap")
    return changed(**{key: (before.get(key), after.get(key)) for key in keys})


def reworded(old: Condition | None, new: Condition | None) -> Difference:
    """Two sentences that nobody has read cannot be called the same."""
    if old and new and old.sentence != new.sentence and "unread" in (old.origin, new.origin):
        return Difference(details=changed(unread_sentence=(old.sentence, new.sentence)))
    return Difference()
