"""How a data set says that its pixel cells are laid out (PS3.5 8.1.1, PS3.3 C.7.6.3)."""

from __future__ import annotations

from dataclasses import dataclass

from iodc.item import Item
from iodc.pixels.failures import Inconsistent, Unchecked
from iodc.reading.decode import decode
from iodc.reading.vr import PIXEL_REPRESENTATION

_SAMPLES = 0x00280002
_PHOTOMETRIC = 0x00280004
_PLANAR = 0x00280006
_FRAMES = 0x00280008
_ROWS = 0x00280010
_COLUMNS = 0x00280011
_ALLOCATED = 0x00280100
_STORED = 0x00280101
_HIGH_BIT = 0x00280102
_PADDING = 0x00280120
_PADDING_LIMIT = 0x00280121
DESCRIPTION = frozenset(
    {_SAMPLES, _PHOTOMETRIC, _FRAMES, _ROWS, _COLUMNS, _ALLOCATED, _STORED, _HIGH_BIT}
    | {PIXEL_REPRESENTATION}
)
_FLOAT_BITS = {0x7FE00008: 32, 0x7FE00009: 64}
_UNUSABLE = "the attributes that describe the pixels are missing or do not agree"


@dataclass(frozen=True, slots=True)
class Layout:
    frames: int
    rows: int
    columns: int
    samples: int
    allocated: int
    stored: int
    kind: str
    """As numpy has it: "u" for unsigned, "i" for signed and "f" for floating point."""
    is_subsampled: bool = False
    planar: int | None = None
    padding: range | None = None
    """None if it is not known which values are padding."""

    @property
    def cells(self) -> int:
        """In one native frame."""
        return self.rows * self.columns * (2 if self.is_subsampled else self.samples)

    @property
    def values(self) -> range:
        """The integers that Bits Stored can hold."""
        least = -(1 << self.stored - 1) if self.kind == "i" else 0
        return range(least, least + (1 << self.stored))

    @property
    def native_lengths(self) -> tuple[int, int]:
        """Of all frames in bytes, without and with padding."""
        length = (self.frames * self.cells * self.allocated + 7) // 8
        return length, length + length % 2


def layout_of(item: Item, tag: int) -> Layout:
    """For the pixel data with this tag."""
    frames = _count(item, _FRAMES) if _FRAMES in item else 1
    size = frames, _count(item, _ROWS), _count(item, _COLUMNS), _count(item, _SAMPLES)
    if bits := _FLOAT_BITS.get(tag):
        return Layout(*size, bits, bits, "f")
    allocated, stored = _count(item, _ALLOCATED), _count(item, _STORED)
    sign, planar = _first(item, PIXEL_REPRESENTATION), _first(item, _PLANAR)
    if stored > allocated or _first(item, _HIGH_BIT) != stored - 1 or sign not in (0, 1):
        raise Inconsistent(_UNUSABLE)
    if allocated not in (1, 8, 16, 32, 64):
        failure = Inconsistent if allocated % 8 else Unchecked
        raise failure(f"cells of {allocated} bits cannot be read")
    is_subsampled = _first(item, _PHOTOMETRIC) in ("YBR_FULL_422", "YBR_PARTIAL_422")
    order = int(planar) if planar in (0, 1) else None
    kind = "i" if sign else "u"
    return Layout(*size, allocated, stored, kind, is_subsampled, order, _padding(item, kind))


def _padding(item: Item, kind: str) -> range | None:
    """PS3.3 C.7.5.1.1.2. With the wrong one of US and SS, it may mean either number."""
    tags = [tag for tag in (_PADDING, _PADDING_LIMIT) if tag in item and item[tag][1]]
    vr = "SS" if kind == "i" else "US"
    given = [_first(item, tag) for tag in tags if item[tag][0] == vr]
    ends = [int(end) for end in given if isinstance(end, int | float)]
    if len(ends) < len(tags):
        return None
    return range(min(ends), max(ends) + 1) if ends else range(0)


def _first(item: Item, tag: int) -> str | float | None:
    values = decode(item[tag]) if tag in item else None
    return values[0] if values else None


def _count(item: Item, tag: int) -> int:
    value = _first(item, tag)
    if not isinstance(value, int) or value < 1:
        raise Inconsistent(_UNUSABLE)
    return value
