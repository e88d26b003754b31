"""What the reader saw of encapsulated pixel data. None is unknown. The schema judges it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple


class Stream(NamedTuple):
    """The header and the end of one compressed frame. docs/streams.md says what each field is."""

    format: str
    sound: bool | None = None
    wrapped: bool | None = None
    process: int | None = None
    predictor: int | None = None
    rows: int | None = None
    columns: int | None = None
    components: int | None = None
    precision: int | None = None
    signed: bool | None = None
    transform: str | None = None
    subsampled: bool | None = None
    lossy: bool | None = None
    has_tables: bool | None = None
    profile_length: int | None = None
    extended: bool | None = None
    progression: str | None = None
    levels: int | None = None
    has_tile_lengths: bool | None = None
    segments: int | None = None
    tidy: bool | None = None
    ends: bool | None = None
    overlong: bool | None = None
    frame: int | None = None
    """The first that has this header."""


@dataclass(frozen=True, slots=True)
class Fragments:
    count: int
    total: int
    """In bytes, as are the next two."""
    shortest: int
    longest: int
    frames: int | None
    """As the markers of the streams show them."""
    offsets: int | None
    """In the Basic Offset Table."""
    falling_offsets: int | None
    stray_offsets: int | None
    inner_offsets: int | None
    stray_extended_offsets: int | None
    wrong_extended_lengths: int | None
    streams: tuple[Stream, ...]
    """Each kind of header that was read; at least one."""
    starts: Sequence[int] = field(compare=False)
    """Of each frame, as an offset table would have them."""
