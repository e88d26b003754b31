"""The tree that the ">" marks of a table's rows make."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from iodc_codegen.docbook.contents import TableEntry
from iodc_codegen.docbook.context import Context, Position
from iodc_codegen.docbook.dictionary import parse_tag
from iodc_codegen.docbook.grid import Line
from iodc_codegen.docbook.text import plain

_MARKS = re.compile(r"[>\s]*")
_DEEPEST = 32


@dataclass(frozen=True)
class Node:
    """A row as written, with the rows that are nested in it."""

    line: Line
    name: str
    tag: str | None
    children: list[Node] = field(default_factory=list)

    @property
    def includes(self) -> bool:
        return self.tag is None and re.match(r"Includes?\b", self.name, re.I) is not None


def outline(context: Context, entry: TableEntry) -> list[Node]:
    levels: list[list[Node]] = [[]]
    above: Node | None = None
    for line in entry.grid.lines():
        site = Position(context, entry, line.element)
        depth, node = _node(context, line)
        if _is_heading(context, node):
            site.report("skipped", f"the row {node.name!r} is a heading")
            continue
        if node.includes and depth < len(levels) - 1 and above and _is_sequence(context, above):
            site.report("slip", f"{above.name} has no rows; the include below is read as its rows")
            depth = len(levels) - 1
        if depth >= min(len(levels), _DEEPEST):
            site.report("unreadable", f"{node.name!r} is nested deeper than the row above allows")
            continue
        levels[depth].append(node)
        levels[depth + 1 :] = [node.children]
        above = node
    return levels[0]


def _node(context: Context, line: Line) -> tuple[int, Node]:
    text, second, *_ = [plain(context.book, cell) for cell in line.cells[:2]] + ["", ""]
    name = _MARKS.sub("", text, count=1)
    return text.removesuffix(name).count(">"), Node(line, name, parse_tag(second))


def _is_heading(context: Context, node: Node) -> bool:
    if node.name != node.name.upper() or node.includes:
        return False
    cells = node.line.cells
    return not any(plain(context.book, cell) for cell in cells if cell is not cells[0])


def _is_sequence(context: Context, node: Node) -> bool:
    element = context.elements.by_tag.get(node.tag or "")
    return element is not None and element.vr == "SQ"
