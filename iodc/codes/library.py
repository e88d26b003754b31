"""A package's context groups and codes, each imported when it is first needed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from types import ModuleType
from typing import NamedTuple, TypeAlias

from iodc.packages import listing, submodule

Key: TypeAlias = tuple[str, str]
"""A code's value and its scheme. The meaning does not identify it (PS3.16 6.1.8)."""

OLD_SNOMED = frozenset({"SRT", "SNM3", "99SDM"})
"""The designators of SNOMED-RT style codes (PS3.16 8.1)."""
LISTED_SCHEMES = ("DCM", "LN", "MDC", "SCT", "UCUM")
"""Those for which a package has all the codes of its groups and templates in one place."""


@dataclass(frozen=True)
class ContextGroup:
    """As generated code states it."""

    id: str
    name: str
    extensible: bool
    listed: bool = True
    includes: tuple[str, ...] = ()
    codes: Mapping[Key, str] = field(default_factory=dict)
    """With their meanings."""
    version: str = ""
    """Stated only for a group that is not extensible."""


class Members(NamedTuple):
    """A group with all that it includes."""

    id: str
    name: str
    codes: Mapping[Key, str]
    listed: bool
    """Whether `codes` are all that the standard has for it."""
    closed: bool
    """Whether a code outside them is barred where the group is a Defined one (PS3.3 5.6)."""


class Library:
    def __init__(self, package: ModuleType) -> None:
        self.package = package
        self._members: dict[str, Members] = {}

    def has(self, folder: str, name: str) -> bool:
        """A name from a file is looked up here before it is imported."""
        return f"{name}.py" in _listing(self.package, folder)

    def members(self, cid: str) -> Members:
        """Of a group that the package lacks, nothing is known."""
        if cid not in self._members:
            groups, waiting = {}, [cid]
            while waiting:
                if (each := waiting.pop()) not in groups:
                    groups[each] = self._group(each)
                    waiting += groups[each].includes
            codes = {key: text for group in groups.values() for key, text in group.codes.items()}
            listed = all(group.listed for group in groups.values())
            own = groups[cid]
            self._members[cid] = Members(
                cid, own.name, codes, listed, listed and not own.extensible
            )
        return self._members[cid]

    def current(self, value: str, scheme: str) -> Key:
        """The SCT code that a SNOMED-RT style one stands for, if that is known."""
        if scheme in OLD_SNOMED and value in self.snomed:
            return self.snomed[value], "SCT"
        return value, scheme

    def is_retired(self, key: Key) -> bool:
        """Of a `current` code. It may then stand for any other (PS3.16 8.3)."""
        return key[1] in OLD_SNOMED or (key[1] == "DCM" and key[0] in self.retired)

    def holds(self, cid: str, value: str, scheme: str) -> bool | None:
        """Whether a group lists a code. Unknown of one that is retired, or if there is no list."""
        members = self.members(cid)
        if (value, scheme) in members.codes:
            return True
        key = self.current(value, scheme)
        return key in members.codes or (
            False if members.listed and not self.is_retired(key) else None
        )

    def version(self, cid: str) -> str:
        return self._group(cid).version

    def listed(self, scheme: str) -> Mapping[str, tuple[str, ...]]:
        """For each value in the groups and templates: its CIDs as one text, then its meanings."""
        name = f"listed_{scheme.lower()}"
        if scheme not in LISTED_SCHEMES or not self.has("codes", name):
            return {}
        found: Mapping[str, tuple[str, ...]] = submodule(self.package, f"codes.{name}").LISTED
        return found

    @cached_property
    def snomed(self) -> Mapping[str, str]:
        found: Mapping[str, str] = submodule(self.package, "codes.snomed").SCT_CODES
        return found

    @cached_property
    def meanings(self) -> Mapping[str, str]:
        """Of the codes of the scheme DCM, by value."""
        found: Mapping[str, str] = submodule(self.package, "codes.dcm").MEANINGS
        return found

    @cached_property
    def retired(self) -> frozenset[str]:
        found: frozenset[str] = submodule(self.package, "codes.dcm").RETIRED
        return found

    def _group(self, cid: str) -> ContextGroup:
        if not self.has("context_groups", f"cid_{cid}"):
            return ContextGroup(cid, "", extensible=True, listed=False)
        group: ContextGroup = submodule(self.package, f"context_groups.cid_{cid}").GROUP
        return group


def id_of(resource: str, identifier: str) -> str:
    """What a package calls the template or group that a data set names so; empty if nothing.

    That of a profile begins with its Mapping Resource, as 99ACME_1 does.
    """
    if resource == "DCMR":
        return "" if "_" in identifier else identifier
    return f"{resource}_{identifier}".replace(" ", "_") if resource and identifier else ""


@cache
def library_of(package: ModuleType) -> Library:
    """Only for a package with `HAS_CODES`."""
    return Library(package)


@cache
def _listing(package: ModuleType, folder: str) -> frozenset[str]:
    return frozenset(listing(package, folder))
