"""Random data sets that follow an IOD's tables, so that mutations reach its conditions."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from iodc.reading.vr import ALL, NUMBER_FORMATS, padded
from iodc_codegen.schema.model import Attribute, Include, Iod, Row, Schema

_TEXTS = {
    "AS": ["030Y"],
    "DA": ["20240229"],
    "DS": ["0", "1", "-1.5", "1e308"],
    "DT": ["20240229120000+0100"],
    "IS": ["0", "1", "2", "2147483647"],
    "PN": ["A^B"],
    "TM": ["120000.5"],
    "UI": ["1.2.3", "1.2.4", "1.2.840.10008.5.1.4.1.1.2"],
}
_WORDS = ["YES", "NO", "ORIGINAL", "DERIVED", "DCM", "1"]
_TAGS = [0x00181063, 0x00200032, 0x00209111, 0x00091001]
_CHARSETS = [b"ISO_IR 100", b"ISO_IR 192", b"\\ISO 2022 IR 87 ", b"ISO_IR 13 ", b"GB18030 ", b"?!"]
_ODD_VALUES = [
    *(b"", b"  ", b"\\", b"\\\\\\ ", b"\0\0", b"\xff" * 8, b"-1", b"0 ", b"nan ", b"1e999 "),
    *(b"9" * 400, b"9" * 5000, b"1\\" * 300, b"1\\\\2", b"1.5 ", b"\x1b$B;3", b"\x1b", b"%s{0}"),
    *(b"\xe9\xe9", b"\xed\xa0\x80 ", b"^=" * 9, b"\xfe\xff\0\xe0\0\0\0\0", bytes(300)),
    *(struct.pack("<d", float("nan")), struct.pack("<d", float("inf")), b"\0\0\x80\x7f"),
]
_VRS = sorted(ALL)
_MOST_NODES = 400


@dataclass
class Node:
    tag: int
    vr: str
    value: bytes | list[list[Node]]


class Grower:
    def __init__(self, schema: Schema, random: Random) -> None:
        self.schema = schema
        self.random = random
        self.room = _MOST_NODES
        self.optional = random.choice([0.05, 0.2, 0.6])
        self.sop_class = random.choice(schema.sop_classes)
        self.iod: Iod = schema.iods[self.sop_class.iod]

    def data_set(self) -> list[Node]:
        uses = [use for use in self.iod.modules if use.usage == "M" or self._takes_optional()]
        self.random.shuffle(uses)
        nodes = self._item([Include(use.module) for use in uses], 0)
        own = Node(0x00080016, "UI", padded("UI", self.sop_class.uid.encode()))
        charset = Node(0x00080005, "CS", self.random.choice(_CHARSETS))
        return _in_order([*nodes, own, charset])

    def _takes_optional(self) -> bool:
        return self.room > 0 and self.random.random() < self.optional

    def _item(self, rows: Sequence[Row], depth: int) -> list[Node]:
        return _in_order(list(self._nodes(rows, depth)))

    def _nodes(self, rows: Sequence[Row], depth: int) -> Iterator[Node]:
        for row in rows:
            if isinstance(row, Attribute):
                if row.type in ("1", "2") or self._takes_optional():
                    yield self._node(row, depth)
            elif isinstance(row, Include):
                if row.condition is None or self._takes_optional():
                    yield from self._nodes(self.schema.tables[row.table].rows, depth)
            elif row.kind == "functional_groups":
                groups = [use for use in self.iod.groups if self.random.random() < 0.3]
                yield from self._nodes([Include(use.macro) for use in groups], depth)

    def _node(self, row: Attribute, depth: int) -> Node:
        self.room -= 1
        element = self.schema.dictionary[row.keyword]
        digits = "".join(c for c in element.tag.lower().replace("x", "0") if c.isalnum())
        tag, vr = int(digits, 16), self.random.choice(element.vr.split(" or "))
        if vr == "SQ":
            count = self.random.choice([1, 1, 2]) if depth < 6 and self.room > -_MOST_NODES else 0
            return Node(tag, vr, [self._item(row.rows, depth + 1) for _ in range(count)])
        listed = [value for value_set in row.value_sets for value in value_set.values]
        count = int(element.vm.split("-")[0]) if element.vm[:1].isdigit() else 1
        return Node(tag, vr if vr in ALL else "UN", self._value(vr, listed, count))

    def _value(self, vr: str, listed: Sequence[str | float], count: int) -> bytes:
        choose = self.random.choices
        if vr == "AT":
            return b"".join(struct.pack("<HH", *divmod(t, 0x10000)) for t in choose(_TAGS, k=count))
        if vr in NUMBER_FORMATS:
            numbers = [n for n in listed if isinstance(n, int) and 0 <= n < 0x8000] or [0, 1, 2, 8]
            return struct.pack(f"<{count}{NUMBER_FORMATS[vr]}", *choose(numbers, k=count))
        if vr.startswith("O"):
            return bytes(8)
        words: Sequence[str | float] = listed or _TEXTS.get(vr, _WORDS)
        return padded(vr, "\\".join(map(str, choose(words, k=count))).encode())


def mutate(root: list[Node], random: Random) -> None:
    """Changes one element, leaving the tree fit to be encoded."""
    item = random.choice([each for each in _items(root) if each] or [[Node(0, "UN", b"")]])
    node = random.choice(item)
    match random.randrange(9):
        case 0:
            item.remove(node)
        case 1:
            item.insert(random.randrange(len(item)), Node(node.tag, node.vr, b""))
        case 2:
            node.vr = random.choice(_VRS)
        case 3:
            node.tag ^= 1 << random.randrange(32)
        case 4:
            node.vr, node.value = "SQ", [[] for _ in range(random.choice([0, 1, 3]))]
        case 5:
            for _ in range(random.choice([1, 2, 60, 70])):
                node.vr, node.value = "SQ", [[Node(node.tag, node.vr, node.value)]]
        case _:
            node.value = random.choice(_ODD_VALUES)


def mutate_all(root: list[Node], random: Random) -> None:
    """Gives many elements the same odd value, since a formula may need several at once."""
    vr, value = random.choice([*_VRS, "", "", ""]), random.choice([*_ODD_VALUES, None])
    share = random.choice([0.1, 0.5])
    for item in list(_items(root)):
        for node in item:
            if node.tag != 0x00080016 and isinstance(node.value, bytes) and random.random() < share:
                node.vr, node.value = ("SQ", [[]]) if value is None else (vr or node.vr, value)


def _items(item: list[Node]) -> Iterator[list[Node]]:
    pending = [item]
    while pending:
        yield (item := pending.pop())
        pending += [each for node in item if isinstance(node.value, list) for each in node.value]


def _in_order(nodes: list[Node]) -> list[Node]:
    return [node for _, node in sorted({node.tag: node for node in nodes}.items())]
