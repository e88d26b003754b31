"""The names that the standard's sentences can use."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import dataclass, field

from iodc_codegen.schema.model import DataElement, SopClass


@dataclass(frozen=True)
class Vocabulary:
    """Names are as in the captions, with or without "Module", "Macro", "Attributes" or "IOD"."""

    dictionary: Mapping[str, DataElement]
    """By keyword."""
    modules: Mapping[str, str] = field(default_factory=dict)
    """Id to name."""
    macros: Mapping[str, str] = field(default_factory=dict)
    """Id to name, of all macros, those of functional groups among them."""
    iods: Mapping[str, str] = field(default_factory=dict)
    """Id to name."""
    sop_classes: tuple[SopClass, ...] = ()
    sections: Mapping[str, str] = field(default_factory=dict)
    """The number of a module's section, such as "C.7.6.10", to the module's id."""
    facts: Mapping[str, str] = field(default_factory=dict)
    """The fingerprint of a clause to the name of the fact that it states."""
    descriptions: Set[str] = frozenset()
    """The fingerprints of sentences that seem to bear on presence, and do not."""
