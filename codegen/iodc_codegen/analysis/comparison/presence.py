"""Compares when an attribute, a module or a functional group must and must not be there."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.analysis.comparison.differences import Detail, Difference, Effect, changed
from iodc_codegen.analysis.comparison.judge import APPLIES, Judge, Trigger, Words
from iodc_codegen.analysis.rows import IncludeRow, Presence, Row, UseRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import FALSE, TRUE, conjunction, disjunction, negation

_REQUIRED = Words("required", "not required")
_FORBIDDEN = Words("forbidden", "allowed")
_UNMET = Words("a warning if present", "allowed")
_NOT_EMPTY = Words("must have a value", "may be empty")


@dataclass(frozen=True)
class Guarded:
    """A row, under the condition of the includes that bring it in."""

    row: Row
    guard: n.Node = TRUE

    def required(self) -> Trigger:
        found = self.row.requirement("required")
        if found is None:
            return self._trigger(FALSE)
        unless = found.unless.bare if found.unless else FALSE
        return Trigger(conjunction(self.guard, found.applies.bare), self.row.site, unless)

    def forbidden(self) -> Trigger:
        unmet = FALSE if self.only_warns else self.unmet().formula
        return self._trigger(disjunction(self.row.presence.forbidden.bare, unmet))

    def unmet(self) -> Trigger:
        presence = self.row.presence
        return self._trigger(negation(disjunction(presence.required.bare, presence.otherwise.bare)))

    def not_empty(self) -> Trigger:
        return self._trigger(TRUE) if self.row.presence.needs_value else self.forbidden()

    @property
    def only_warns(self) -> bool:
        return isinstance(self.row, UseRow) and self.row.kind == "module"

    def _trigger(self, formula: n.Node) -> Trigger:
        return Trigger(conjunction(self.guard, formula), self.row.site)


def compare_presence(judge: Judge, old: Guarded, new: Guarded) -> Difference:
    before, after = old.row.presence, new.row.presence
    if (before.level, before.stated, old.guard) == (after.level, after.stated, new.guard):
        return _reworded(before, after)
    aspects = [(Guarded.required, _REQUIRED), (Guarded.forbidden, _FORBIDDEN)]
    if before.needs_value != after.needs_value:
        aspects.append((Guarded.not_empty, _NOT_EMPTY))
    parts = [judge.compare(trigger(old), trigger(new), words) for trigger, words in aspects]
    if new.only_warns:
        parts.append(Difference(cases=judge.compare(old.unmet(), new.unmet(), _UNMET).cases))
    telling = [part for part in parts if part.effect] or [part for part in parts if part][:1]
    found = sum(telling, Difference())
    if not found:
        return _reworded(before, after)
    key = "usage" if isinstance(new.row, UseRow) else "type"
    details = changed(**{key: (before.level, after.level)}) + condition_details(before, after)
    conditional = before.provenance or after.provenance or old.guard != new.guard
    return Difference(found.effect, details, found.cases if conditional else ())


def compare_uses(judge: Judge, old: UseRow, new: UseRow) -> Difference:
    before, after = side_of(old), side_of(new)
    effect = Effect.of(stricter=after, looser=before) if before != after else Effect.NEUTRAL
    details = changed(entity=(old.entity, new.entity), side=(before, after))
    return compare_presence(judge, Guarded(old), Guarded(new)) + Difference(effect, details)


def side_of(use: UseRow) -> str | None:
    return None if use.side == "either" else use.side


def compare_includes(judge: Judge, old: IncludeRow, new: IncludeRow) -> Difference:
    before, after = old.presence, new.presence
    found = judge.compare(
        Trigger(before.required.bare, old.site), Trigger(after.required.bare, new.site), APPLIES
    ) + judge.compare(
        Trigger(before.forbidden.bare, old.site),
        Trigger(after.forbidden.bare, new.site),
        _FORBIDDEN,
    )
    if not found:
        return _reworded(before, after)
    return found + Difference(details=condition_details(before, after))


def condition_details(old: Presence | None, new: Presence) -> tuple[Detail, ...]:
    before, after = dict(old.stated if old else ()), dict(new.stated)
    return changed(**{key: (before.get(key), after.get(key)) for key in after | before})


def _reworded(old: Presence, new: Presence) -> Difference:
    """Two sentences that nobody has read cannot be called the same."""
    was, now = old.provenance, new.provenance
    if was and now and "unread" in (was.origin, now.origin):
        return Difference(details=changed(unread_sentence=(was.sentence, now.sentence)))
    return Difference()
