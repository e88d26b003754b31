"""Lets the evaluator read what `iodc check` reads, which leaves the pixel data in the file."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from iodc.item import Bulk, Element, Item
from iodc.reading.decode import decode
from iodc.reading.scanner import Located
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import kind_of_element
from iodc_codegen.interpreter.data import Binary, Content, Decoded
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.topics.directory import Records
from iodc_codegen.schema.model import DataElement

FIRST_OVERLAY = 0x6000
_CHARACTER_SET = 0x00080005


def overlay_groups(item: Item) -> list[int]:
    """PS3.5 7.6."""
    groups = {tag >> 16 for tag in item}
    return [group for group in range(FIRST_OVERLAY, FIRST_OVERLAY + 0x20, 2) if group in groups]


class ItemView(Mapping[str, Content]):
    """Of the overlays it shows one, and it decodes a value when it is asked for."""

    def __init__(
        self,
        item: Item,
        layout: Layout,
        overlay: int = FIRST_OVERLAY,
        charset: tuple[str, ...] = (),
    ) -> None:
        self._item = item
        self._layout = layout
        self.overlay = overlay
        own = decode(item[_CHARACTER_SET]) if _CHARACTER_SET in item else None
        self._charset = charset if own is None else tuple(map(str, own))
        self._tags = {keyword: tag for tag in item if (keyword := self._keyword(tag))}
        self._contents: dict[str, Content] = {}

    def __getitem__(self, keyword: str) -> Content:
        if keyword not in self._contents:
            kind = kind_of_element(self._layout.schema.dictionary[keyword])
            self._contents[keyword] = self._content(self._item[self._tags[keyword]], kind)
        return self._contents[keyword]

    def __contains__(self, keyword: object) -> bool:
        return keyword in self._tags

    def __iter__(self) -> Iterator[str]:
        return iter(self._tags)

    def __len__(self) -> int:
        return len(self._tags)

    def private(self, tag: int, creator: str) -> Content | None:
        """An attribute that a pointer names, whether a profile declares it or not."""
        for block in range(0x10, 0x100):
            owner = self._item.get(tag & 0xFFFF0000 | block)
            element = self._item.get(tag & 0xFFFF00FF | block << 8)
            if owner and element and decode(owner) == (creator,):
                kind = kind_of_element(DataElement("", "", "", element[0], ""))
                return self._content(element, kind)
        return None

    def _keyword(self, tag: int) -> str | None:
        group, block = tag >> 16, tag >> 8 & 0xFF
        if group & 1:
            creator = decode(self._item.get(group << 16 | block, ("LO", b""))) if block else None
            return self._layout.private_keyword(tag, str(creator[0])) if creator else None
        if group & 0xFFE1 == FIRST_OVERLAY:
            first = FIRST_OVERLAY << 16 | tag & 0xFFFF
            return self._layout.keyword(first) if group == self.overlay else None
        return self._layout.keyword(tag)

    def _content(self, element: Element, kind: Type) -> Content:
        value = element[1]
        if isinstance(value, Bulk):
            seen = Binary(value.length, value.encapsulated, value.head)
            return (replace(seen, fragments=value.fragments, pixels=value.pixels),)
        if isinstance(element, Located):
            records = Records(self._views(element[1]))
            records.offsets = element.offsets
            return records
        if not value:
            return ()
        if not isinstance(value, bytes):
            if kind is not Type.SEQUENCE:
                return (Binary(None),)
            return tuple(self._views(value))
        values = decode(element, self._charset)
        if values is None or not all(_is_of_kind(each, kind) for each in values):
            return (Binary(len(value), data=value, vr=element[0]),)
        content = Decoded(None if each == "" else each for each in values)
        content.length = len(value)
        return content

    def _views(self, items: list[Item]) -> Iterator[ItemView]:
        return (ItemView(each, self._layout, self.overlay, self._charset) for each in items)


def _is_of_kind(value: str | float, kind: Type) -> bool:
    if isinstance(value, str):
        return kind is Type.TEXT or (value == "" and kind is Type.NUMBER)
    return kind in (Type.NUMBER, Type.TAG) and not math.isnan(value)
