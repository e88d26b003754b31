"""Measures of points and matrices. The tolerances are in the rules."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations_with_replacement, pairwise

from iodc.runtime.context import Context
from iodc.runtime.logic import UNKNOWN
from iodc.runtime.vectors import numbers

_MOST_EDGES = 256
"""Edges are compared in pairs, so a polygon with more is not judged."""

_Point = tuple[float, ...]


def off_plane(item: Context, tag: int) -> float:
    """How far the farthest point lies from the plane through three that span them widely."""
    element, latest = item.elements.get(tag), item.run.cache.get(("off plane", tag))
    if latest is None or latest[0] is not element:  # An error and a warning each ask.
        latest = item.run.cache["off plane", tag] = element, _off_plane(_points(item, tag, 3))
    return float(latest[1])


def _off_plane(points: list[_Point]) -> float:
    if not points:
        return UNKNOWN
    x0, y0, z0 = points[0]
    offsets = [(x - x0, y - y0, z - z0) for x, y, z in points]
    if any(not any(axis) for axis in zip(*offsets, strict=True)):  # As most contours are.
        return 0
    a, b, c = max(offsets, key=lambda each: math.hypot(*each))
    normals = ((b * z - c * y, c * x - a * z, a * y - b * x) for x, y, z in offsets)
    u, v, w = max(normals, key=lambda each: math.hypot(*each))
    size = math.hypot(u, v, w)
    return max(abs(u * x + v * y + w * z) for x, y, z in offsets) / size if size else 0


def signed_area(item: Context, tag: int) -> float:
    points = _points(item, tag, 2)
    if not points:
        return UNKNOWN
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise([*points, points[0]])) / 2


def crosses_itself(item: Context, tag: int) -> bool | None:
    """Edges that only touch do not cross."""
    points = _points(item, tag, 2)
    if not points or len(points) > _MOST_EDGES:
        return None
    edges = list(pairwise([*points, points[0]]))
    return any(
        _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0
        for at, (a, b) in enumerate(edges)
        for c, d in edges[at + 2 :]
    )


def rotation_error(item: Context, tag: int) -> float:
    rows = _linear_part(item, tag)
    if not rows:
        return UNKNOWN
    return max(
        abs(sum(row[i] * row[j] for row in rows) - (i == j))
        for i, j in combinations_with_replacement(range(3), 2)
    )


def determinant(item: Context, tag: int) -> float:
    rows = _linear_part(item, tag)
    if not rows:
        return UNKNOWN
    (a, b, c), (d, e, f), (g, h, i) = rows
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


def _side(start: _Point, end: _Point, point: _Point) -> float:
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])


def _points(item: Context, tag: int, size: int) -> list[_Point]:
    found = numbers(item, tag)
    if not found or len(found) % size or not all(map(math.isfinite, found)):
        return []
    return list(zip(*(found[axis::size] for axis in range(size)), strict=True))


def _linear_part(item: Context, tag: int) -> Sequence[_Point]:
    """The upper left 3 by 3 of a matrix of 9 or 16 numbers."""
    size = {9: 3, 16: 4}.get(len(numbers(item, tag) or ()))
    return [row[:3] for row in _points(item, tag, size)[:3]] if size else ()
