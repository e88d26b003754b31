"""Checks a profile's rules that belong to no table, in one walk through the whole data set.

The walk knows no IOD, so it enters private sequences and those that the IOD does not define.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from iodc.findings import Expected, Rule
from iodc.item import format_tag
from iodc.runtime.conditions import Condition
from iodc.runtime.places import block_of
from iodc.runtime.presence import is_repeating
from iodc.runtime.reporter import with_evidence
from iodc.runtime.scope import Scope
from iodc.runtime.tables import Private

_PRIVATE = 0x10000
_MOST_LISTED = 6
_MOST_TAGS_KEPT = 2**14


@dataclass(frozen=True, eq=False)
class GeneralRule:
    rule: Rule
    requirement: str
    is_broken: Condition
    message: Callable[[Scope], str]
    about: int | Private | None = None
    """The attribute that `this` stands for, unless the rule is on a class of them."""
    tags: tuple[int, ...] = ()
    masked: tuple[tuple[int, int], ...] = ()
    """Each a mask, and what it leaves of a tag."""
    private: bool = False
    """With these three the rule is checked at each such attribute; without, at the top level."""
    within: tuple[int, ...] = ()
    """The way from such an attribute, which is the first, to the items that are checked."""
    once: bool = False
    hides_values: bool = False


class GeneralRules:
    def __init__(self, *rules: GeneralRule) -> None:
        self.headings = {each.rule.id: each.rule for each in reversed(rules)}
        self.once = {each.rule.id: self.headings[each.rule.id] for each in rules if each.once}
        self._at_top = [each for each in rules if not (each.tags or each.masked or each.private)]
        self._masked = [each for each in rules if each.masked]
        self._private = [each for each in rules if each.private]
        self._exact: dict[int, list[GeneralRule]] = defaultdict(list)
        for each in rules:
            for tag in each.tags:
                self._exact[tag].append(each)
        self._by_tag: dict[int, list[GeneralRule]] = {}

    def check(self, top: Scope) -> None:
        """`top` should have a log of its own: no other finding is the cause of these."""
        for rule in self._at_top:
            _check_item(rule, top)
        if self._exact or self._masked or self._private:
            walk = _Walk(self, top.run.log.show_values)
            walk.visit(top.meta)
            walk.visit(top)

    def at(self, tag: int) -> list[GeneralRule]:
        if (found := self._by_tag.get(tag)) is None:
            fitting = (e for e in self._masked if any(tag & m == rest for m, rest in e.masked))
            private = self._private if tag & _PRIVATE else ()
            found = list(dict.fromkeys([*self._exact.get(tag, ()), *fitting, *private]))
            if len(self._by_tag) < _MOST_TAGS_KEPT:
                self._by_tag[tag] = found
        return found


class _Walk:
    def __init__(self, rules: GeneralRules, show_values: bool) -> None:
        self._rules = rules
        self._show_values = show_values
        self._told: set[tuple[GeneralRule, int]] = set()
        """For the rules that speak once. Only their values would be news."""
        self._clean: set[int] = set()
        """The items, by identity, that had no fault and looked at nothing outside."""

    def visit(self, item: Scope) -> None:
        run = item.run
        blocks: dict[tuple[GeneralRule, int], list[int]] = defaultdict(list)
        for tag, (_, value) in item.elements.items():
            for rule in self._rules.at(tag):
                if rule.within:
                    for inner in item.within(*rule.within):
                        _check_item(rule, inner)
                elif self._is_news(rule, item, tag):
                    if tag & _PRIVATE and rule.about is None and not rule.once:
                        blocks[rule, block_of(tag)].append(tag)
                    else:
                        _report(rule, item, tag)
            if type(value) is list:
                self._items(item, tag)
        for (rule, creator), tags in blocks.items():
            run.at_hand, *others = sorted(set(tags) - {creator}) or tags
            _report(rule, item, run.at_hand, "".join(_more_in_block(others)))

    def _is_news(self, rule: GeneralRule, item: Scope, tag: int) -> bool:
        if (rule, tag) in self._told or not _is_at(rule, item, tag):
            return False
        item.run.at_hand, item.run.repeat = tag, _offset(rule, tag)
        is_broken = bool(rule.is_broken(item))
        if is_broken and rule.once and not self._show_values:
            self._told.add((rule, tag))
        return is_broken

    def _items(self, holder: Scope, tag: int) -> None:
        run = holder.run
        for number, elements in enumerate(holder.raw_items(tag), 1):
            if id(elements) not in self._clean:
                taints = run.taints
                self.visit(Scope(elements, run, holder, tag, number))
                if run.taints == taints:
                    self._clean.add(id(elements))


def _check_item(rule: GeneralRule, item: Scope) -> None:
    item.run.repeat = None
    if rule.is_broken(item):
        about = rule.about
        _report(rule, item, item.private(about) if isinstance(about, Private) else about)


def _is_at(rule: GeneralRule, item: Scope, tag: int) -> bool:
    """A private attribute of a profile's dictionary is known only by its creator."""
    about = rule.about
    if not isinstance(about, Private):
        return True
    return (tag >> 16, tag & 0xFF) == (about.group, about.element) and item.private(about) == tag


def _offset(rule: GeneralRule, tag: int) -> int | None:
    return tag - rule.about if isinstance(rule.about, int) and is_repeating(rule.about) else None


def _more_in_block(tags: list[int]) -> Iterator[str]:
    """A scanner writes hundreds, and a block has one cause."""
    if tags:
        yield f"; the same for {', '.join(map(format_tag, tags[:_MOST_LISTED]))}"
    if len(tags) > _MOST_LISTED:
        yield f" and {len(tags) - _MOST_LISTED} more of its block"


def _report(general: GeneralRule, item: Scope, tag: int | None, more: str = "") -> None:
    def report(words: str, *evidence: str) -> None:
        message = with_evidence(general.message(item) + more, evidence)
        expected = Expected("condition", (words,))
        run.report(item.entry(rule, tag, message, rule.section, general.requirement, expected))

    rule, run = general.rule, item.run
    if not general.hides_values:
        item.because(general.is_broken, report)
    elif run.log.show_values and tag is not None and item.has_value(tag):
        report(rule.summary, item.show(tag))
    else:
        report(rule.summary)
