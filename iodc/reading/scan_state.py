"""What the scanner shares with the code that reads irregular elements for it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TypeAlias

from iodc.dictionary import Dictionary
from iodc.findings import Rule
from iodc.item import Element, Item
from iodc.log import Path
from iodc.reading import limits
from iodc.reading.refusal import over_limit
from iodc.reading.syntax import Encoding
from iodc.reading.window import Window

EncodingFault: TypeAlias = tuple[Rule, Path, int | None, str]
_SHALLOW = 4


class ScanState(ABC):
    def __init__(self, window: Window, dictionary: Dictionary, path: Path = ()) -> None:
        self.window = window
        self.dictionary = dictionary
        self.path = list(path)
        self.faults: list[EncodingFault] = []
        self.undecided: list[tuple[Item, int]] = []
        """The elements that are US or SS."""
        self.items = 0
        self.elements = 0
        self.all_frames = False
        """Whether to look into every compressed frame, and not only into a sample."""

    def fault(self, rule: Rule, tag: int | None, message: str) -> None:
        """With a tag, `message` goes on from the attribute's name."""
        if tag is not None:
            message = f"{self.dictionary.label(tag)} {message}"
        self.faults.append((rule, tuple(self.path), tag, message))

    def keep_within_limits(self, offset: int | None) -> None:
        if self.items > limits.ITEMS:
            raise over_limit("items", limits.ITEMS, offset)
        most = limits.INFLATED_ELEMENTS if self.window.is_inflated else limits.ELEMENTS
        if self.elements > most:
            raise over_limit("elements", most, offset)
        most = limits.FAULTS // max(1, len(self.path) // _SHALLOW)
        if len(self.faults) > most:
            raise over_limit("faults of encoding", most, offset)

    @abstractmethod
    def nested(self, value: bytes) -> ScanState:
        """A scanner for one value, whose items count towards the same limits."""

    @abstractmethod
    def sequence(
        self, tag: int, offset: int, length: int, encoding: Encoding
    ) -> tuple[Element, int]:
        """The sequence whose value starts at `offset`, and the offset after it."""
