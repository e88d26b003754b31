"""What formulas ask about encapsulated pixel data and the headers of its frames."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from iodc.item import Bulk, Item
from iodc.runtime.logic import UNKNOWN, or_unknown
from iodc.runtime.view import View

if TYPE_CHECKING:
    from iodc.streams.facts import Fragments


def of_fragments(item: View, tag: int, field: str) -> float:
    return or_unknown(getattr(_fragments(item, tag), field, None))


def number(item: View, tag: int, field: str) -> float:
    return or_unknown(_of_stream(item, tag, field))


def text(item: View, tag: int, field: str) -> str | float:
    return _of_stream(item, tag, field) or UNKNOWN


def truth(item: View, tag: int, field: str) -> bool | None:
    found: bool | None = _of_stream(item, tag, field)
    return found


def with_each_stream(item: Item, tag: int) -> Iterator[Item]:
    """The item once for each kind of header that was read, with that one first."""
    yield item
    vr, value = item.get(tag, ("", None))
    if isinstance(value, Bulk) and value.fragments:
        for stream in value.fragments.streams[1:]:
            fragments = replace(value.fragments, streams=(stream,))
            yield {**item, tag: (vr, replace(value, fragments=fragments))}


def _fragments(item: View, tag: int) -> Fragments | None:
    item.run.values_read.read.add(tag)
    value = item.elements[tag][1] if tag in item.elements else None
    return value.fragments if isinstance(value, Bulk) else None


def _of_stream(item: View, tag: int, field: str) -> Any:
    fragments = _fragments(item, tag)
    return getattr(fragments.streams[0], field) if fragments else None
