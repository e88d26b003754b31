"""What decoding found. The rules in schema/rules/pixel_values.yaml judge it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class PixelValues:
    """The stored values of all frames, before any transformation. None is unknown."""

    undecodable: int | None = None
    """The number of frames that a decoder fit for them refused."""
    first_undecodable: int | None = None
    """Counted from 1."""
    refusal: str | None = None
    """What the decoder said of that frame."""
    least: float | None = None
    greatest: float | None = None
    least_unpadded: float | None = None
    greatest_unpadded: float | None = None
    """These two leave out Pixel Padding Value and its range."""
    greatest_by_sample: tuple[float, ...] = ()
    distinct: tuple[int, ...] | None = None
    """In ascending order, for up to 16 bits stored."""
    high_bits_set: bool | None = None
    """Whether some pixel cell has a bit set above High Bit."""
    is_exact: bool | None = None
    """Whether every decoder gives these values, as it need not for a lossy stream."""
