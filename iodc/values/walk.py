"""One walk over every element. Most are settled by memory or by one regular expression."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

from iodc import caches
from iodc.dictionary import DICOM_ROOT, Dictionary
from iodc.findings import Expected
from iodc.item import Element, Instance, Item
from iodc.log import Log, LogEntry, Path
from iodc.precedents import Precedent
from iodc.reading import vr as vrs
from iodc.reading.decode import decode
from iodc.values import container, content, formats, rules, tags

_CHARSET = 0x00080005
_SOP_CLASS = 0x00080016
_CODING_SCHEME = 0x00080102
_PRIOR_VALUES = 0x04000550
"""Modified Attributes Sequence, where a retired attribute goes once it has been replaced."""
_UNDECODABLE_CHARSET = ("?",)
"""Unknown, so that no text is blamed for it."""
_AFTER_ANY_ERROR = 99
"""As an echo: some IODs forbid a lone LF outright, and then their error is the finding."""
_MOST_TAGS = 20_000
_LONGEST_REMEMBERED = 128

Shortcut: TypeAlias = tuple[str, Callable[[bytes], object] | None, int, range]
"""A VR; for text its quick test; the width of a Value (0 if delimited); the allowed counts."""


class _Memory:
    """What earlier data sets showed to be right in any context. Bounded by `_MOST_TAGS`."""

    def __init__(self) -> None:
        self.right: dict[int, Element] = caches.new_dict()
        """The latest value of each tag."""
        self.shortcuts: dict[int, Shortcut] = caches.new_dict()
        self.sequences: set[int] = caches.new_set()
        self.wanted: dict[int, Element] = caches.new_dict()
        """The latest right value of each binary, top-level attribute that the caller wants."""
        self.codes: set[tuple[tuple[int, Element], ...]] = caches.new_set()
        """Whole code items."""

    def make_room(self) -> None:
        if len(self.codes) >= _MOST_TAGS:
            self.codes.clear()
        if max(len(self.right), len(self.shortcuts), len(self.sequences)) >= _MOST_TAGS:
            self.right.clear()
            self.shortcuts.clear()
            self.sequences.clear()


@caches.memoised(8)
def _memory(dictionary: Dictionary, in_meta: bool, wanted: frozenset[int]) -> _Memory:
    return _Memory()


def check_values(
    instance: Instance,
    log: Log,
    wanted: frozenset[int] = frozenset(),
    found: Callable[[Path, int], None] = lambda path, tag: None,
    precedent: Precedent | None = None,
) -> None:
    """Log what is wrong with any element, whatever the IOD. `found` gets each `wanted` tag."""
    if instance.meta is not None:
        _Walk(log, frozenset(), found, in_meta=True).top_level(instance.meta, precedent)
    walk = _Walk(log, wanted, found, in_meta=False)
    walk.is_standard_class = container.uid_in(instance.root, _SOP_CLASS).startswith(DICOM_ROOT)
    walk.top_level(instance.root, precedent)
    container.check_container(instance, log)


class _Walk:
    def __init__(
        self, log: Log, wanted: frozenset[int], found: Callable[[Path, int], None], *, in_meta: bool
    ) -> None:
        self.wanted = wanted
        self.found = found
        self.noted = 0
        """How many faults, wanted tags and tags that depend on their place there have been."""
        self.log = log
        self.in_meta = in_meta
        self.is_standard_class = False
        self.memory = _memory(log.dictionary, in_meta, wanted)
        self.path: list[tuple[int, int]] = []
        self.unsettled: set[int] = set()
        """The top-level attributes at or below which something was noted."""

    def top_level(self, item: Item, precedent: Precedent | None) -> None:
        """What was right in the last file is right again, if nothing that bears on all differs."""
        if precedent is None:
            self.item(item, (), caches.new_set())
            return
        key = _Walk, self.in_meta
        unsettled: set[int] | None = precedent.kept.get(key)
        if unsettled is not None:
            due = {tag: item[tag] for tag in sorted(unsettled | precedent.changed) if tag in item}
            self.item(item, (), caches.new_set(), due)
            unsettled |= self.unsettled
            return
        self.item(item, (), caches.new_set())
        # The finding on a missing creator is made at the elements of its block.
        if precedent.repeats and self.unsettled <= item.keys() and list(item) == sorted(item):
            creators = filter(vrs.is_private_creator, item)
            precedent.keep(key, self.unsettled, (_CHARSET, _SOP_CLASS, *creators))

    def item(
        self, item: Item, charset: tuple[str, ...], clean: set[int], due: Item | None = None
    ) -> None:
        """`clean` has the ids of the sequences and items found right under this `charset`."""
        if _CHARSET in item:
            terms = decode(item[_CHARSET])
            declared = _UNDECODABLE_CHARSET if terms is None else tuple(map(str, terms))
            if declared != charset:
                charset, clean = declared, caches.new_set()
        if _CODING_SCHEME in item:
            self._code(item)
        memory = self.memory
        right = memory.right
        block = 0
        for tag, element in (item if due is None else due).items():
            if tag & 0x10000 and tag >> 8 != block:
                block = self._private(tag, item)
            if right.get(tag) == element:
                continue
            vr, value = element
            if isinstance(value, list):
                if tag not in memory.sequences:
                    self._element(tag, item, charset)
                if id(value) not in clean:
                    self._sequence(tag, value, charset, clean)
                continue
            shortcut = memory.shortcuts.get(tag)
            if shortcut is not None and type(value) is bytes:
                expected, test, width, counts = shortcut
                if test is None:
                    passes = not len(value) % width and len(value) // width in counts
                else:
                    passes = test(value) is not None and value.count(92) + 1 in counts
                if vr == expected and (passes or not value):
                    if len(value) <= _LONGEST_REMEMBERED:
                        right[tag] = element
                    continue
            self._element(tag, item, charset)

    def _sequence(
        self, tag: int, items: list[Item], charset: tuple[str, ...], clean: set[int]
    ) -> None:
        path, at_start = self.path, self.noted
        for number, item in enumerate(items, 1):
            if id(item) not in clean:
                before = self.noted
                path.append((tag, number))
                self.item(item, charset, clean)
                path.pop()
                if self.noted == before:
                    clean.add(id(item))
        if self.noted == at_start:
            clean.add(id(items))

    def _code(self, item: Item) -> None:
        package, memory = self.log.dictionary.code_package, self.memory
        whole = tuple(item.items())
        try:
            if package is None or whole in memory.codes:
                return
        except TypeError:  # It holds a sequence.
            whole = ()
        from iodc.codes.items import code_problems
        from iodc.codes.library import library_of

        before, sequence = self.noted, self.path[-1][0] if self.path else 0
        for tag, problem in code_problems(item, sequence, library_of(package), self.log):
            self._add(tag, problem)
        sizes = (
            len(raw) if isinstance(raw, bytes) else _LONGEST_REMEMBERED + 1 for _, (_, raw) in whole
        )
        if self.noted == before and 0 < max(sizes, default=0) <= _LONGEST_REMEMBERED:
            memory.make_room()
            memory.codes.add(whole)

    def _private(self, tag: int, item: Item) -> int:
        """Gives the block, as `tag >> 8`, whose other elements need no look."""
        if tag & 0xF000:
            creator = tag & 0xFFFF0000 | tag >> 8 & 0xFF
            if creator not in item and tags.is_usable_group(tag):
                self._add(creator, tags.missing_creator(tag))
            return tag >> 8
        if vrs.is_private_creator(tag) and (problem := tags.creator_problem(tag, item)):
            self._add(tag, problem)
        return 0

    def _element(self, tag: int, item: Item, charset: tuple[str, ...]) -> None:
        """The full check, which teaches the memory."""
        log = self.log
        vr, value = element = item[tag]
        if not self.path and self.memory.wanted.get(tag) == element:
            self.found(self.path, tag)
            self._note(tag)
            return
        expected = tags.expectation_for(tag, log.dictionary, in_meta=self.in_meta)
        before = self.noted
        unwanted = expected.problem
        if tags.depends_on_place(tag):
            self._note(tag)
            unwanted = tags.place_problem(tag, self.path, self.is_standard_class) or unwanted
        faultless = self.noted
        if unwanted is not None:
            self._add(tag, unwanted)
        if expected.vrs and vr not in expected.vrs:
            self._add(
                tag,
                (rules.WRONG_VR, f"has VR {vr}, not {' or '.join(expected.vrs)}"),
                Expected("vr", tuple(expected.vrs)),
            )
            return
        if not isinstance(value, list):
            for problem in content.value_problems(tag, vr, value, expected.vm, charset, log):
                is_count = problem[0] is rules.WRONG_VM
                self._add(tag, problem, Expected("vm", (expected.vm,)) if is_count else None)
        if tag == _CHARSET and isinstance(value, bytes):
            for problem in content.charset_problems(charset):
                self._add(tag, problem)
        if tag in self.wanted:
            if self.noted == faultless and not self.path and (vr in vrs.WIDTHS or vr == "OB"):
                self.memory.wanted[tag] = element
            self.found(self.path, tag)
            self._note(tag)
        elif self.noted == before:
            self._remember(tag, element, expected.vm)

    def _remember(self, tag: int, element: Element, vm: str) -> None:
        memory = self.memory
        memory.make_room()
        vr, value = element
        if isinstance(value, list):
            memory.sequences.add(tag)
            return
        short = value if type(value) is bytes and len(value) <= _LONGEST_REMEMBERED else None
        is_new = short is not None and tag not in memory.right
        if short is not None and (vr not in vrs.TEXTS or (short.isascii() and 0x1B not in short)):
            memory.right[tag] = element
        whole = vr in vrs.STREAMS or vr in vrs.UNSPLIT
        counts = content.ANY_COUNT if whole else content.allowed_counts(vm)
        if vr not in vrs.TEXTS:
            memory.shortcuts[tag] = (vr, None, vrs.WIDTHS.get(vr, 1), counts)
        elif is_new and tag in memory.right:
            return  # Compiling the test pays only once a second value has come.
        elif tag != _CHARSET and (test := formats.quick_test(vr)) is not None:
            memory.shortcuts[tag] = (vr, test, 0, counts)

    def _note(self, tag: int) -> None:
        self.noted += 1
        self.unsettled.add(self.path[0][0] if self.path else tag)

    def _add(self, tag: int, problem: rules.Problem, expected: Expected | None = None) -> None:
        rule, message = problem
        self._note(tag)
        if rule is rules.RETIRED_ATTRIBUTE and any(t == _PRIOR_VALUES for t, _ in self.path):
            return
        message = f"{self.log.dictionary.label(tag)} {message}"
        echo = _AFTER_ANY_ERROR if rule is rules.LINE_END else 0
        self.log.record(
            LogEntry(rule, tuple(self.path), tag, message, echo=echo, expected=expected)
        )
