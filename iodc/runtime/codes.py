"""Whether a code sequence holds a code, and whether a context group does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from iodc.log import Log, LogEntry
from iodc.runtime.conditions import Condition
from iodc.runtime.logic import known
from iodc.runtime.scope import Scope
from iodc.runtime.view import View
from iodc.values import rules

_CODE_VALUES = (0x00080100, 0x00080119, 0x00080120)
_CODING_SCHEME = 0x00080102
_OF_GROUPS = (rules.CODE_OUTSIDE_GROUP.id, rules.CODE_EXTENDS_GROUP.id)
_OF_VALUES = (rules.CODE_FORM.id, rules.UNKNOWN_CODE.id)
_SEVERITIES = ("error", "warning", "note")


def has_code(items: Iterable[View], value: object, scheme: object) -> bool | None:
    verdict: bool | None = False
    for item in items:
        key = ("code", id(item.elements), value, scheme)
        if (held := item.run.cache.get(key)) is None:
            # The item is kept beside its verdict, so that its identity is not given to another.
            held = item.run.cache[key] = _is_code(item, value, scheme), item.elements
        is_code = held[0]
        if is_code:
            return True
        if is_code is None:
            verdict = None
    return verdict


def _is_code(item: View, value: object, scheme: object) -> bool | None:
    its_scheme = item.value(_CODING_SCHEME)
    its_values = [item.value(tag) for tag in _CODE_VALUES if item.has_value(tag)]
    if value in its_values and (its_scheme == scheme or not known(its_scheme)):
        return True if known(its_scheme) else None
    is_retired = its_scheme in item.run.log.dictionary.retired_schemes.get(str(scheme), ())
    return None if is_retired or not its_values else False


def in_group(item: View, cid: str) -> bool | None:
    key = ("group", id(item.elements), cid)
    if (held := item.run.cache.get(key)) is None:
        held = item.run.cache[key] = _is_member(item, cid), item.elements
    verdict: bool | None = held[0]
    return verdict


def codes_break(item: Scope, tag: int, is_broken: Condition) -> bool:
    """For a rule that reads only the codes of one sequence, which every frame may repeat."""
    if (element := item.elements.get(tag)) is None:
        return False
    key = id(element[1]), is_broken
    if key in item.run.cache:
        return False
    if is_broken(item):
        return True
    item.run.cache[key] = element  # So that its identity is not given to another.
    return False


def _is_member(item: View, cid: str) -> bool | None:
    package, scheme = item.run.log.dictionary.code_package, item.value(_CODING_SCHEME)
    value = next((item.value(tag) for tag in _CODE_VALUES if item.has_value(tag)), None)
    if package is None or not (isinstance(value, str) and isinstance(scheme, str)):
        return None
    from iodc.codes.library import library_of

    return library_of(package).holds(cid, value, scheme)


def drop_repeated_faults(log: Log) -> list[LogEntry]:
    """One code may be against its row's group, the group that it names, a rule and its scheme.

    A finding about a group gives way to another that is as grave. Gives what it dropped.
    """
    if not any(each.rule.id in _OF_GROUPS for each in log.entries):
        return []
    by_sequence = defaultdict(list)
    for entry in log.entries:
        if entry.echo:  # A rule's finding is about the sequence, and these are about its items.
            by_sequence[entry.path, entry.tag].append(entry)
        elif entry.path and entry.rule.id in (*_OF_GROUPS, *_OF_VALUES):
            by_sequence[entry.path[:-1], entry.path[-1][0]].append(entry)
    dropped = []
    for entries in by_sequence.values():
        first = min(map(_rank, entries))
        dropped += [each for each in entries if each.rule.id in _OF_GROUPS and _rank(each) > first]
    gone = set(dropped)
    log.entries = [each for each in log.entries if each not in gone]
    return dropped


def _rank(entry: LogEntry) -> tuple[int, bool, bool]:
    return _SEVERITIES.index(entry.rule.severity), entry.rule.id in _OF_GROUPS, not entry.echo
