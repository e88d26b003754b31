"""The tree that the ">" marks of a table's rows make."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import takewhile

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
    may_be_nested: bool = False
    """It may belong to the sequence above, so nothing can be demanded of it."""

    @property
    def includes(self) -> bool:
        return self.tag is None and re.match(r"Includes?\b", self.name, re.I) is not None


def outline(context: Context, entry: TableEntry) -> list[Node]:
    rows: list[tuple[int, Node]] = []
    for line in entry.grid.lines():
        depth, node = _node(context, line)
        if _is_heading(context, node):
            message = f"the row {node.name!r} is a heading"
            Position(context, entry, line.element).report("skipped", message)
        else:
            rows.append((depth, node))
    levels: list[list[Node]] = [[]]
    above: Node | None = None
    for at, (depth, node) in enumerate(rows):
        site = Position(context, entry, node.line.element)
        below = rows[at + 1][0] if at + 1 < len(rows) else 0
        is_empty = above is not None and _is_sequence(context, above) and depth < len(levels) - 1
        if above and is_empty and node.includes:
            site.report("slip", f"{above.name} has no rows; the include below is read as its rows")
            depth = len(levels) - 1
        elif depth < below < len(levels) - (not is_empty) and _holds_no_rows(context, node):
            site.report("slip", f"{node.name} lacks a '>'; read as nested like the rows around it")
            depth = below
        if depth >= min(len(levels), _DEEPEST):
            site.report("unreadable", f"{node.name!r} is nested deeper than the row above allows")
            continue
        levels[depth].append(node)
        levels[depth + 1 :] = [node.children]
        above = node
    return _with_doubts(context, entry, levels[0])


def _with_doubts(context: Context, entry: TableEntry, nodes: list[Node]) -> list[Node]:
    """Rows right after a sequence without any may be its own, and have lost their mark. They are
    taken to end at the next optional sequence."""
    result = [replace(n, children=_with_doubts(context, entry, n.children)) for n in nodes]
    for at, node in enumerate(nodes):
        if node.children or not _is_sequence(context, node):
            continue
        run = list(takewhile(lambda each: not _is_optional(context, each), nodes[at + 1 :]))
        result[at + 1 : at + 1 + len(run)] = [
            replace(each, may_be_nested=True) for each in result[at + 1 :][: len(run)]
        ]
        if run:
            names = ", ".join(each.name for each in run)
            message = f"{node.name} has no rows, so {names} may lack a '>'; none is demanded"
            Position(context, entry, node.line.element).report("unreadable", message)
    return result


def _is_optional(context: Context, node: Node) -> bool:
    types = [plain(context.book, cell) for cell in node.line.cells[2:3]]
    return _is_sequence(context, node) and types == ["3"]


def _holds_no_rows(context: Context, node: Node) -> bool:
    """By its name as well as by its tag, since either may be the slip."""
    elements = context.elements.by_tag.get(node.tag or ""), context.elements.named(node.name)
    return elements[0] is not None and all(each.vr != "SQ" for each in elements if each)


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
