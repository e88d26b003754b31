"""Lays causes out as text, as many as a person will read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from iodc.findings import Finding
from iodc.reports.categories import TITLES, Category
from iodc.reports.gathering import Entry
from iodc.reports.wording import (
    cited,
    counted,
    emphasised,
    filled,
    label,
    located,
    printable,
    statement,
)
from iodc.reports.writer import SEVERITIES, Context

MOST_LINES = 300
_LEAST_LINES = 70
"""What graver categories leave to each of the others, if it needs them."""
_FEW_EXAMPLES = 3
_LARGE_FAMILY = 10
_TURNS_OF_A_RULE = 3


class Listing:
    """Each block of lines ends with an empty one."""

    def __init__(self, context: Context, *, is_guided: bool) -> None:
        """A guided listing follows an overview: it has headings, and says what can be mended."""
        self._context = context
        self._is_guided = is_guided

    def lines(self, entries: Sequence[Entry]) -> Iterator[str]:
        parts = {name: list(its) for name, its in groupby(entries, lambda e: e.case.category)}
        needs = {name: len(self._blocks(part)) for name, part in parts.items()}
        room = MOST_LINES
        is_short = self._context.all_causes or sum(needs.values()) <= room
        for category, part in parts.items():
            del needs[category]
            if is_short or (category == "unchecked" and self._context.all_notes):
                lines = self._blocks(part)
            else:
                kept_back = sum(min(need, _LEAST_LINES) for need in needs.values())
                shown, rest = self._chosen(part, room - kept_back)
                lines = self._blocks(shown, is_brief=True)
                room -= len(lines)
                lines += _left_out(rest)
            yield from self.heading(category)
            yield from lines

    def heading(self, category: Category) -> list[str]:
        title = emphasised(f"== {TITLES[category]} ==", self._context.color)
        return [title, ""] if self._is_guided else []

    def said_once(self, lists: dict[str, list[Finding]]) -> Iterator[str]:
        """What is said of the run names no file."""
        for name, findings in sorted(lists.items(), key=lambda each: -len(each[1])):
            yield label("note", name, self._context.color)
            if len(findings) == 1:
                yield f"  {printable(line(findings[0]))}"
            else:
                rule = self._context.once[name]
                yield printable(f"  {rule.summary} [{rule.section}]")
                ordered = sorted(findings, key=lambda each: each.tag or 0)
                yield from (f"    {printable(statement(finding))}" for finding in ordered)
            yield ""

    def _chosen(self, entries: list[Entry], room: int) -> tuple[list[Entry], list[Entry]]:
        """Those that fit, and the rest."""
        chosen: set[int] = set()
        blocks: set[object] = set()
        for number in _claims(entries):
            entry = entries[number]
            key = self._block_key(entry)
            room -= 1 if key in blocks else len(self._blocks([entry], is_brief=True))
            if room < 0 and chosen:
                break
            chosen.add(number)
            blocks.add(key)
        rest = [entry for number, entry in enumerate(entries) if number not in chosen]
        return [entries[number] for number in sorted(chosen)], rest

    def _blocks(self, entries: list[Entry], is_brief: bool = False) -> list[str]:
        alike: dict[object, list[Entry]] = {}
        for entry in entries:
            alike.setdefault(self._block_key(entry), []).append(entry)
        return [each for block in alike.values() for each in self._block(block, is_brief)]

    def _block_key(self, entry: Entry) -> object:
        """Equal for the causes of one rule that have one message each, and the same places."""
        places, *more = _by_message(entry.spread.examples.all()).values()
        if more or entry.is_folded:
            return entry.spread
        return self._label(entry), entry.spread.findings, entry.spread.files_hash, *places

    def _block(self, entries: list[Entry], is_brief: bool) -> Iterator[str]:
        """Causes that show in the very same files share one list of them."""
        *others, last = entries
        spread, is_unreadable = last.spread, last.case.category == "unreadable"
        rule, examples = last.case.finding.rule, spread.examples.all()
        if (is_brief or last.is_folded) and not is_unreadable:
            examples = examples[: 1 if is_brief and last.is_folded else _FEW_EXAMPLES]
        yield self._label(last)
        if last.is_folded:
            extent = f"{counted(spread.findings, last.case.finding.severity)} in {spread.extent()}"
            on = f", on {last.attributes}" if spread.names else ""
            yield from filled(printable(f"{extent}{on}. Such as:").split(" "), "  ")
        for entry in others:
            yield f"  {printable(line(entry.case.finding))}"
        for text, places in _by_message(examples).items():
            yield f"  {printable(text)}"
            yield from (f"    {printable(place)}" for place in places)
        if last.is_folded:
            yield printable(f"  To see each: --select {rule}")
        elif rest := spread.findings - len(examples):
            extent = f"; in all {spread.extent()}" * spread.has_several_series
            advice = f"; --format lines --select {rule} names each" * is_unreadable
            yield printable(f"    and {rest:,} more{extent}{advice}")
        yield ""

    def _label(self, entry: Entry) -> str:
        finding = entry.case.finding
        text = label(finding.severity, finding.rule, self._context.color)
        return text + mending(entry) * self._is_guided


def _claims(entries: list[Entry]) -> list[int]:
    """Their positions, in the order in which they get room.

    A large family tells the most in the fewest lines, and no rule may crowd out all others.
    """
    seen: Counter[tuple[int, str]] = Counter()
    ranks = []
    for entry in entries:
        seen[key := (entry.case.gravity, entry.case.finding.rule)] += 1
        is_surplus = seen[key] > _TURNS_OF_A_RULE
        ranks.append((entry.causes < _LARGE_FAMILY, entry.case.gravity, is_surplus))
    return sorted(range(len(entries)), key=ranks.__getitem__)


def mending(entry: Entry) -> str:
    spread = entry.spread
    if spread.mendable == spread.findings:
        return " (fixable)"
    return " (partly fixable)" if spread.mendable else ""


def line(finding: Finding) -> str:
    is_named = finding.requirement != finding.rule
    return cited(finding) + f" {finding.requirement}" * is_named


def _by_message(examples: list[tuple[str, Finding]]) -> dict[str, list[str]]:
    places: dict[str, list[str]] = {}
    for file, finding in examples:
        places.setdefault(line(finding), []).append(located(file, finding))
    return places


def _left_out(entries: list[Entry]) -> list[str]:
    """Names every rule, so that a rare one is not lost among the widespread."""
    if not entries:
        return []
    total = counted(sum(entry.causes for entry in entries), "more cause")
    lines = [f"{total} not shown; --all gives every cause. By rule:"]
    for severity in SEVERITIES:
        rules: Counter[str] = Counter()
        for entry in entries:
            if entry.case.finding.severity == severity:
                rules[entry.case.finding.rule] += entry.causes
        if named := [printable(f"{rule} {count:,},") for rule, count in rules.most_common()]:
            lines += filled([f"{severity}s:", *named[:-1], named[-1].removesuffix(",")], "  ")
    return [*lines, ""]
