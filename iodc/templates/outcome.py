"""Content items held against one template, and which of their faults are sure."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from iodc.templates.candidates import Grade, candidates
from iodc.templates.grouping import group
from iodc.templates.items import ContentItem
from iodc.templates.judging import check_items
from iodc.templates.layout import Level, Templates
from iodc.templates.matches import Fault, Match, Reading
from iodc.templates.matching import Matcher
from iodc.templates.rows import Template
from iodc.templates.scope import Scope


@dataclass(frozen=True)
class Outcome:
    template: Template
    reading: Reading
    doubt: str = ""
    """Why the template only seems to apply."""
    demanded_by: str = ""
    """The profile but for which a template of the standard would not apply."""

    def matches(self) -> Iterator[Match]:
        """In the order of the tree."""
        return _walk(self.reading.matches)

    def faults(self) -> Iterator[tuple[Fault, str]]:
        """Each with the reason why it is not sure, if there is one."""
        return _faults(self.reading, self.doubt, "")

    @property
    def badness(self) -> tuple[int, int]:
        errors = sum(fault.severity == "error" for fault, _ in self.faults())
        return errors, self.reading.extensions


def of_items(holder: ContentItem, template: Template, templates: Templates) -> Outcome:
    """The items below `holder` as the outermost ones of the template."""
    matcher = Matcher()
    reading = matcher.read(holder, templates.level(template))
    return Outcome(template, matcher.settle(reading, None))


def of_container(item: ContentItem, template: Template, templates: Templates) -> Outcome | None:
    """None if the template does not begin with such an item."""
    level = templates.level(template)
    match = _forced(item, level)
    if match is None:
        return None
    matcher = Matcher()
    matcher.fit(match)
    # Its relationship belongs to the template above, if there is one.
    match.faults = [each for each in match.faults if each.aspect != "relationship"]
    reading = Reading(level, item.parent or item, [match], is_final=True)
    group(reading)
    if match.inner is not None:
        match.inner = matcher.settle(match.inner, reading.homes[0])
    for invocation in reading.invocations:
        check_items(invocation, Scope(invocation))
        reading.faults += [(fault, invocation) for fault in invocation.faults]
    reading.extensions = match.extensions
    return Outcome(template, reading)


def _forced(item: ContentItem, level: Level) -> Match | None:
    for grade, slot in candidates(item, level).slots:
        if slot.value_type == item.value_type:
            return Match(item, slot, grade)
    slots = (each for each in level.slots if each.value_type == item.value_type)
    return next((Match(item, slot, Grade.MISNAMED) for slot in slots), None)


def _walk(matches: Sequence[Match]) -> Iterator[Match]:
    waiting = list(reversed(matches))
    while waiting:
        yield (match := waiting.pop())
        if match.inner is not None:
            waiting += reversed(match.inner.matches)


def _all_faults(match: Match) -> Iterator[Fault]:
    for each in _walk([match]):
        yield from each.faults
        yield from (fault for fault, _ in (each.inner.faults if each.inner else ()))


def _faults(reading: Reading, doubt: str, doubt_of_missing: str) -> Iterator[tuple[Fault, str]]:
    for fault, invocation in reading.faults:
        include = invocation.part.include
        if include is not None and any(each.row.baseline for each in include.way):
            yield fault, doubt or "its template is a Baseline one"
        else:
            yield fault, doubt or (doubt_of_missing if fault.aspect == "required" else "")
    for match in reading.matches:
        if not (match.faults or match.inner):
            continue
        if match.rival is None or match.rival.slot is None or doubt:
            yield from _of_match(match, reading, doubt)
            continue
        other = f"item {match.item.position} may also be read as {match.rival.slot.name}"
        theirs = {(e.item, e.aspect) for e in _all_faults(match.rival) if e.severity == "error"}
        for fault, its in _of_match(match, reading, ""):
            yield fault, its or ("" if (fault.item, fault.aspect) in theirs else other)


def _of_match(match: Match, reading: Reading, doubt: str) -> Iterator[tuple[Fault, str]]:
    of_missing = ""
    if match.slot is not None and not doubt:
        if match.slot.is_baseline:
            doubt = "its template is a Baseline one"
        elif match.grade is Grade.RENAMED:
            doubt = (
                f"item {match.item.position} has a retired code, which only seems to be the row's"
            )
        elif match.grade is Grade.UNLISTED and reading.level.is_extensible and match.errors:
            is_needed = all(each.row.requirement == "M" for each in match.slot.way)
            of_missing = f"item {match.item.position} may extend the template" * (not is_needed)
            doubt = "" if match.slot.concept.is_baseline else of_missing
    for fault in match.faults:
        yield fault, doubt
    if match.inner is not None:
        yield from _faults(match.inner, doubt, of_missing)
