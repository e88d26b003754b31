"""The light records that every source of DICOM data is read into."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

if TYPE_CHECKING:
    from iodc.pixels.values import PixelValues
    from iodc.streams.facts import Fragments

Route: TypeAlias = tuple[tuple[int, Literal["none", "zlib", "gzip"]], ...]
"""The deflate streams that lead from the input to some bytes: the start and wrapper of each."""


@dataclass(frozen=True, slots=True)
class Bulk:
    """A value that was not loaded, such as pixel data. It is never empty."""

    length: int | None
    """In bytes; None when encapsulated, or held behind a reference."""
    encapsulated: bool = False
    head: bytes = b""
    """The first bytes, of a value that begins with a header of its own."""
    fragments: Fragments | None = field(default=None, kw_only=True)
    """What was seen of an encapsulated value."""
    place: tuple[Route, int] | None = field(default=None, compare=False, kw_only=True)
    """Where the value starts, if it was scanned."""
    pixels: PixelValues | None = field(default=None, compare=False, kw_only=True)
    """What decoding found, if that was asked for."""


@dataclass(frozen=True, slots=True, repr=False)
class Doubted(Bulk):
    """Stands for a value that was found wrong, while the findings that hang on it are tested."""

    values: tuple[str | int | float, ...] | None = None
    """With NaN for each wrong Value; None if none of them can be trusted."""


Element: TypeAlias = "tuple[str, bytes | list[Item] | Bulk]"
"""A VR and its value: the items of a sequence, or little endian bytes with their padding.

An element encoded as UN, or with no VR, has the dictionary's VR if the dictionary knows it.
"""

Item: TypeAlias = "dict[int, Element]"
"""A data set or an item, by tag.

Items and lists that repeat byte for byte may be one object, so none is ever changed.
"""


class Instance(NamedTuple):
    """One data set, and what its container says about it."""

    root: Item
    meta: Item | None = None
    transfer_syntax: str | None = None
    """How the data set was found encoded; None for JSON, or a Dataset that names none."""
    is_written: bool = False
    """Whether the file meta is as in a file, and not waiting for pydicom to complete it."""
    is_slice: bool = False
    """Whether it was scanned, and is small enough to be kept as a precedent for the next file."""


def format_tag(tag: int) -> str:
    return f"({tag >> 16:04X},{tag & 0xFFFF:04X})"
