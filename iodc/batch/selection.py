"""Which findings the user wants to see."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from iodc.errors import IodcError, suggestion
from iodc.findings import Finding, Severity
from iodc.packages import requirement_ids
from iodc.reports.writer import at_least

if TYPE_CHECKING:
    from iodc.checker import Checker

_HEX_DIGITS = frozenset("0123456789abcdefABCDEF")


class Selection:
    """Entries are `rule`, `rule:Keyword` or `rule:(gggg,eeee)`, or a requirement's id or row.

    A rule and a requirement may end in `*`.
    """

    def __init__(
        self,
        checker: Checker,
        select: Sequence[str] = (),
        ignore: Sequence[str] = (),
        level: Severity = "note",
    ) -> None:
        self._selected = _parse(select, checker, "select") if select else None
        self._ignored = _parse(ignore, checker, "ignore") if ignore else set()
        self._severities = at_least(level)

    def keeps(self, finding: Finding) -> bool:
        rule = finding.rule
        keys: list[tuple[str, object]] = [
            (rule, None),
            (rule, finding.keyword),
            (rule, finding.tag),
            (finding.requirement, None),
        ]
        for other, tag, keyword, requirement in finding.alternatives:
            keys += [(other, keyword or tag), (other, tag), (requirement, None)]
        return (
            finding.severity in self._severities
            and self._ignored.isdisjoint(keys)
            and (self._selected is None or not self._selected.isdisjoint(keys))
        )


def split_entries(text: str) -> list[str]:
    """Splits at commas, but not at that of a tag."""
    return list(filter(None, map(str.strip, re.findall(r"(?:\([^)]*\)|[^,])+", text))))


def _parse(entries: Iterable[str], checker: Checker, verb: str) -> set[tuple[str, object]]:
    known = checker.rules()
    parsed: set[tuple[str, object]] = set()
    for entry in entries:
        if "/" in entry:
            parsed.update((id_, None) for id_ in _requirements(entry.strip(), checker, verb))
            continue
        pattern, colon, name = (part.strip() for part in entry.partition(":"))
        if pattern.endswith("*"):
            rules = [rule for rule in known if rule.startswith(pattern[:-1])]
        else:
            rules = [pattern] if pattern in known else []
        if not rules:
            hint = suggestion(pattern, known) or "; `iodc check --list-rules` lists them"
            raise IodcError(f"cannot {verb} {entry!r}: there is no such rule{hint}")
        attribute = _attribute(name, checker, f"cannot {verb} {entry!r}") if colon else None
        parsed.update((rule, attribute) for rule in rules)
    return parsed


def _requirements(entry: str, checker: Checker, verb: str) -> list[str]:
    start = entry[:-1] if entry.endswith("*") else f"{entry}/"
    near = requirement_ids(checker.package, start)
    found = [id_ for id_ in near if id_ == entry or id_.startswith(start)]
    if not found:
        hint = suggestion(entry, near) or "; `iodc explain` shows the ids of a row"
        if checker.package.INTERFACE == 1:
            hint = "; compile the validators again"
        raise IodcError(f"cannot {verb} {entry!r}: there is no such requirement{hint}")
    return found


def _attribute(name: str, checker: Checker, context: str) -> str | int:
    digits = name.removeprefix("(").removesuffix(")").replace(",", "")
    if len(digits) == 8 and _HEX_DIGITS.issuperset(digits):
        return int(digits, 16)
    dictionary = checker.dictionary
    entries = (*dictionary.entries.values(), *dictionary.repeating.values())
    keywords = {entry[0] for entry in entries if entry[0]}
    if name not in keywords:
        raise IodcError(f"{context}: there is no such keyword{suggestion(name, keywords)}")
    return name
