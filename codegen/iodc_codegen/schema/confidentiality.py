"""The tables of PS3.15 Annex E (docs/deidentified.md)."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

PRIVATE = "private"
"""In the place of a tag, every private attribute."""
BASIC_ACTIONS = ("X", "Z", "D", "U", "Z/D", "X/Z", "X/D", "X/Z/D", "X/Z/U*")
OPTION_ACTIONS = ("K", "C")
OPTIONS = (
    "retain_safe_private", "retain_uids", "retain_device_identity", "retain_institution_identity",
    "retain_patient_characteristics", "retain_full_dates", "retain_modified_dates",
    "clean_descriptors", "clean_structured_content", "clean_graphics",
)  # fmt: skip
"""In the order of the table's columns."""
_TAG = re.compile(r"\(([0-9A-Fa-fx]{4}), ?([0-9A-Fa-fx]{4})\)")


@dataclass(frozen=True)
class Actions:
    basic: str
    options: tuple[tuple[str, str], ...] = ()

    def under(self, *actions: str) -> list[str]:
        """The options that give one of these actions."""
        return [option for option, action in self.options if action in actions]


@dataclass(frozen=True)
class Listed:
    """A row of Table E.1-1."""

    tag: str
    """Eight digits, with x for any; or `PRIVATE`."""
    name: str
    actions: Actions


@dataclass(frozen=True)
class Concept:
    """A row of Table E.3.4-1: content items of one name and Value Type."""

    value: str
    scheme: str
    type: str
    actions: Actions


@dataclass(frozen=True)
class Confidentiality:
    attributes: tuple[Listed, ...] = ()
    concepts: tuple[Concept, ...] = ()
    safe_private: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """The tags of Table E.3.10-1, by creator."""


def tag_pattern(text: str) -> str | None:
    """The digits of a tag such as "(50xx,xxxx)"."""
    found = _TAG.fullmatch(text)
    return found and (found[1] + found[2]).upper().replace("X", "x")


def shown_tag(tag: str) -> str:
    return tag if tag == PRIVATE else f"({tag[:4]},{tag[4:]})"
