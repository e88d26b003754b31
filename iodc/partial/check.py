"""Runs one table's validator, and keeps the faults that stand whatever surrounds the part."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from iodc.checker import Checker
from iodc.cures import lead_to_cures
from iodc.findings import Report
from iodc.item import Instance, Item
from iodc.log import Log, LogEntry
from iodc.packages import additions, dictionary_and_encoding, submodule
from iodc.partial.names import Found, find_table, table_folders
from iodc.partial.surroundings import (
    PER_FRAME,
    SHARED,
    UNKNOWN_VALUE,
    Asked,
    Guess,
    GuessedIod,
    LooseItem,
    Watched,
)
from iodc.reading import UnreadableError, read
from iodc.reading.meta import known_meta
from iodc.reading.vr import PIXELS
from iodc.runtime.codes import drop_repeated_faults
from iodc.runtime.dependents import drop_dependents
from iodc.runtime.frames import Frames
from iodc.runtime.presence import ModulePresence, first_repeat, module_presence
from iodc.runtime.rules import NOT_ALLOWED
from iodc.runtime.run import Pending
from iodc.runtime.scope import Scope, start
from iodc.runtime.tables import NO_IOD, Iod
from iodc.values.container import uid_in

_SPECIFIC_CHARACTER_SET = 0x00080005
_SOP_CLASS_UID = 0x00080016
_MOST_GUESSES = 64
"""At the attributes that one fault hangs on. If there are more, it is left as unknown."""


def check_table(checker: Checker, source: object, table: str) -> Report:
    found = find_table(checker.package, table)
    name = os.fsdecode(source) if isinstance(source, str | os.PathLike) else None
    log = Log(checker.dictionary, show_values=checker.options.show_values)
    try:
        instance = read(source, log)
    except UnreadableError as error:
        return Report(name, None, checker.edition, (error.finding,), "not-checked")
    part = _Part(checker, found, instance)
    part.check(log)
    findings = log.findings(lambda _: found.compiled.TABLE.id if found.is_module else None)
    return Report(name, part.iod.name if part.iod else None, checker.edition, findings)


class _Trial(NamedTuple):
    """A check under one guess."""

    log: Log
    faults: frozenset[object]
    lacked: frozenset[int]
    """The attributes around the part that it looked for in vain."""
    iods: frozenset[str]
    """Those that it asked about."""


class _Others(NamedTuple):
    """What the other modules of a known IOD say of the top level (PS3.3 C.1.2.3)."""

    overrides: tuple[Pending, ...] = ()
    defined: tuple[frozenset[int] | None, ...] = ()
    accepted: frozenset[tuple[int, int]] = frozenset()
    barred: frozenset[int | None] = frozenset()
    """The attributes that are there, and that no module allows."""

    def speak(self, top: Scope) -> None:
        top.faults += self.overrides
        top.run.accepted |= self.accepted
        others = [t for t in self.defined if not any(t is own for own in top.defined_tags)]
        top.defined_tags += [tags and tags - self.barred for tags in others]


class _Part:
    def __init__(self, checker: Checker, found: Found, instance: Instance) -> None:
        self._checker = checker
        self._compiled, self._table = found.compiled, found.compiled.TABLE
        self._is_module = found.is_module
        self._instance = instance
        package, root = checker.package, instance.root
        self._is_top_level = found.is_module or _SOP_CLASS_UID in root
        iod_id = package.SOP_CLASSES.get(uid_in(root, _SOP_CLASS_UID))
        self.iod: Iod | None = submodule(package, f"iods.{iod_id}").IOD if iod_id else None
        self._modules = self._presence()
        self._others = _Others()
        self._trials: dict[Guess, _Trial] = {}

    def check(self, log: Log) -> None:
        """`log` has the reader's faults."""
        self._check_values(log)
        if self.iod and self._trial(Guess()).faults:
            self._others, self._trials = self._ask_others(self.iod), {}
        for entry in self._trial(Guess()).log.entries:
            if self._stands(entry):
                log.record(self._worded(entry))
        drop_dependents(log, self._instance.root, SHARED, self._check_again)
        drop_repeated_faults(log)
        if log.entries:
            item = self._checked(self._instance.root, Guess(), Asked(set(), set(), set()))
            lead_to_cures(log, item, self._checker.package)
            item.run.close()

    def _check_again(self, given: Item, focus: Collection[int] | None) -> Log:
        """A part is small enough to be checked whole."""
        return self._run(given, Guess()).log

    def _is_own(self, tag: int | None) -> bool:
        return tag is not None and first_repeat(tag) in self._table.tags

    def _is_about_own(self, entry: LogEntry) -> bool:
        return self._is_own(entry.path[0][0] if entry.path else entry.tag)

    def _check_values(self, log: Log) -> None:
        """Another attribute may decide a VR, but is not judged. Nor is the file around them."""
        root = {
            tag: element
            for tag, element in self._instance.root.items()
            if self._is_own(tag) or not (element[0] == "SQ" or tag in PIXELS)
        }
        if not self._is_own(_SPECIFIC_CHARACTER_SET):
            root.setdefault(_SPECIFIC_CHARACTER_SET, UNKNOWN_VALUE)
        _, encoding = dictionary_and_encoding(self._checker.package)
        instance = Instance(root, None, self._instance.transfer_syntax)
        encoding.check(NO_IOD, instance, log, self._checker.facts).run.close()
        log.entries = list(filter(self._is_about_own, log.entries))

    def _presence(self) -> ModulePresence:
        """A module that is not there may yet be added."""
        by_id: dict[str, bool | None] = dict.fromkeys(table_folders(self._checker.package))
        known = module_presence(self.iod or NO_IOD, self._instance.root)
        if self.iod:
            by_id = {id_: is_present or None for id_, is_present in known.by_id.items()}
        return ModulePresence(by_id | {self._table.id: True}, known.shown_by, ())

    def _ask_others(self, iod: Iod) -> _Others:
        top = self._start(iod, self._instance.root, module_presence(iod, self._instance.root))
        iod.check(top)
        overrides = tuple(each for each in top.faults if each.entry is None)
        top.settle()
        entries = top.run.log.entries
        barred = frozenset(
            each.tag for each in entries if each.rule is NOT_ALLOWED and not each.path
        )
        others = _Others(overrides, tuple(top.defined_tags), frozenset(top.run.accepted), barred)
        top.run.close()
        return others

    def _stands(self, entry: LogEntry) -> bool:
        return all(entry.identity in trial.faults for trial in self._trials_of(entry))

    def _trials_of(self, entry: LogEntry) -> Iterator[_Trial]:
        """Tries each choice of the attributes that its conditions name, in each IOD that is asked
        about. Those that only a function reads are tried all together."""
        named = frozenset({entry.tag or 0, *(entry.reads or ())})
        guesses, choices = [Guess()], {frozenset[int]()}
        for guess in guesses:
            yield (trial := self._trial(guess))
            present = guess.present
            more = [guess._replace(present=present | trial.lacked)]
            more += [guess._replace(present=present | {tag}) for tag in trial.lacked & named]
            more += [guess._replace(inner=named)] if present else []
            more += [] if guess.iod else [guess._replace(iod=id_) for id_ in sorted(trial.iods)]
            guesses += [each for each in dict.fromkeys(more) if each not in guesses]
            choices.update(each.present & named for each in more)
            if len(choices) > _MOST_GUESSES:
                yield trial._replace(faults=frozenset())

    def _trial(self, guess: Guess) -> _Trial:
        if guess not in self._trials:
            self._trials[guess] = self._run(self._instance.root, guess)
        return self._trials[guess]

    def _run(self, given: Item, guess: Guess) -> _Trial:
        asked = Asked(set(), set(), set())
        run = self._checked(given, guess, asked).run
        log = run.log
        run.close()
        lacked = asked.around | {tag for tag in asked.beside if not self._is_own(tag)}
        faults = frozenset(entry.identity for entry in log.entries)
        return _Trial(log, faults, frozenset(lacked), frozenset(asked.iods))

    def _checked(self, given: Item, guess: Guess, asked: Asked) -> Scope:
        item = self._placed(given, guess, asked)
        item.run.module = self._table.id if self._is_module else None
        self._compiled.check(item)
        self._others.speak(item)
        item.settle()
        self._check_additions(item)
        return item

    def _placed(self, given: Item, guess: Guess, asked: Asked) -> Scope:
        """The part as the top level of a data set, or else as an item somewhere in one."""
        guessed = guess.elements(self._checker.dictionary)
        beside = {tag: element for tag, element in guessed.items() if not self._is_own(tag)}
        elements, around = Watched(beside | given, asked.beside), Watched(guessed, asked.around)
        iod = self.iod or GuessedIod.of(self._table, guess, asked)
        item = self._start(iod, elements if self._is_top_level else around, self._modules)
        run = item.run
        outside = LooseItem(around, run, None, 0, 0)
        if self._is_top_level:
            outside.top = item
        else:
            item = LooseItem(elements, run, None, 0, 0)
            item.top = outside
        if iod.shared and not (self._is_top_level and given.keys() & {SHARED, PER_FRAME}):
            run.frames = Frames({}, iod, lambda _: outside)
        return item

    def _check_additions(self, top: Scope) -> None:
        """What profiles demand of the table's attributes in a known IOD."""
        log = top.run.log
        before = len(log.entries)
        for each in additions(self._checker.package):
            if self.iod and self.iod.id in each.iods:
                each.check(top)
                top.settle()
        log.entries[before:] = filter(self._is_about_own, log.entries[before:])

    def _start(self, iod: Iod, root: Item, modules: ModulePresence) -> Scope:
        checker = self._checker
        log = Log(checker.dictionary, show_values=checker.options.show_values)
        top = start(iod, root, log, checker.facts, modules=modules)
        top.run.transfer_syntax = self._instance.transfer_syntax
        top.run.meta, top.run.has_meta = known_meta(self._instance)
        return top

    def _worded(self, entry: LogEntry) -> LogEntry:
        """The table has stood in for the IOD."""
        name = self._table.name
        return replace(entry, message=entry.message.replace(f"the {name} IOD", name))
