"""The data dictionary of one edition, as generated code hands it to the runtime."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from types import ModuleType
from typing import NamedTuple, TypeAlias

from iodc.item import format_tag

DICOM_ROOT = "1.2.840.10008."

Entry: TypeAlias = tuple[str, str, str, bool]
"""Keyword, VR ("US or SS"), VM ("1-n") and whether the attribute is retired."""


class TransferSyntax(NamedTuple):
    pixels: str
    """One of native, encapsulated and none."""
    deflated: bool = False


class Dictionary:
    """Looks tags up, those of repeating groups too."""

    def __init__(
        self,
        entries: Mapping[int, Entry],
        repeating: Mapping[tuple[int, int], Entry] | None = None,
        replacements: Mapping[int, int] | None = None,
        recursive: Iterable[int] = (),
        transfer_syntaxes: Mapping[str, TransferSyntax] | None = None,
        retired_schemes: Mapping[str, tuple[str, ...]] | None = None,
        terms: Iterable[str] = (),
        coded: Iterable[int] = (),
        uid_types: Mapping[str, str] | None = None,
    ) -> None:
        self.entries = entries
        self.repeating = repeating or {}
        """By (mask, tag & mask): (60xx,0010) is (0xFF00FFFF, 0x60000010)."""
        self.replacements = replacements or {}
        """The tag that took the place of a retired one."""
        self.recursive = frozenset(recursive)
        """The sequences whose items can hold the same sequence again."""
        self.transfer_syntaxes = transfer_syntaxes or {}
        self.retired_schemes = retired_schemes or {}
        """For a coding scheme, the designators under which its concepts have other codes."""
        self.terms = frozenset(terms)
        """Every code string that the standard lists, for whichever attribute."""
        self.coded = frozenset(coded)
        """The CS attributes for which it lists some."""
        self.uid_types = uid_types or {}
        """What each UID of PS3.6 Annex A stands for, such as "SOP Class"."""
        self.code_package: ModuleType | None = None
        """The package, once it is loaded, if it has the codes of PS3.16."""

    def lookup(self, tag: int) -> Entry | None:
        entry = self.entries.get(tag)
        if entry is None and not tag & 0x10000:
            for (mask, masked), candidate in self.repeating.items():
                if tag & mask == masked:
                    return candidate
        return entry

    def keyword(self, tag: int) -> str | None:
        entry = self.lookup(tag)
        return (entry[0] or None) if entry else None

    def label(self, tag: int) -> str:
        """The keyword, or the tag itself where there is none."""
        return self.keyword(tag) or format_tag(tag)
