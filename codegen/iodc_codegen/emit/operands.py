"""How generated code names an attribute."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n
from iodc_codegen.emit.syntax import negate
from iodc_codegen.emit.text import identifier, literal
from iodc_codegen.schema.model import AT_HAND, DataElement, Schema


def is_repeating(element: DataElement) -> bool:
    return element.tag[2:4] == "xx" and not element.creator


def repeating_in(formula: n.Node, schema: Schema) -> list[str]:
    """The keywords of repeating groups that a formula names."""
    named = (node.keyword for node in n.walk(formula) if isinstance(node, n.Ref))
    return [each for each in named if each != n.THIS and is_repeating(schema.dictionary[each])]


def tag_number(element: DataElement) -> int:
    return int(element.tag.replace("x", "0"), 16)


def tag_mask(tag: str) -> int:
    """The bits that a tag such as "60xx0010" fixes."""
    mask = int("".join("0" if digit == "x" else "F" for digit in tag), 16)
    # A repeating group is even, and at most 1E above the first (PS3.5 7.6).
    return mask | (0x00E1_0000 if tag[2:4] == "xx" else 0)


def tag_constant(keyword: str) -> str:
    return f"tag.{identifier(keyword)}"


def tag_code(element: DataElement, item: str = "item") -> str:
    """The tag in that item."""
    if element is AT_HAND:
        return "item.run.at_hand"
    constant = tag_constant(element.keyword)
    if element.creator:
        return f"{item}.private({constant})"
    if is_repeating(element):
        return f"{item}.repeated({constant})"
    return constant


def shown_reads(formula: n.Node) -> Iterator[tuple[str, str]]:
    """Each `iodc.runtime.conditions.Read` that a message shows, with its keyword."""
    for node in n.walk(formula):
        match node:
            case n.Call("fact", (n.Name(fact),)):
                yield literal(fact), ""
            case n.Ref(_, AT_HAND.keyword):
                pass
            case n.Ref(n.Scope(name, up), keyword):
                way = {"item": ".".join(["parent"] * up), "undefined": "nearest"}.get(name, name)
                tag = tag_constant(keyword)
                yield f"({literal(way)}, {tag})" if way else tag, keyword


@dataclass(frozen=True)
class Operand:
    """An attribute, or one of its Values or items, as the templates of the functions see it."""

    item: str
    tag: str
    position: int = 0
    is_sequence: bool = False

    @property
    def place(self) -> str:
        return f"{self.tag}, {self.position}" if self.position else self.tag

    @property
    def present(self) -> str:
        if self.is_sequence and self.position:
            return f"{self.item}.count({self.tag}) >= {self.position}"
        if self.position:
            return f"{self.item}.has_value({self.place})"
        return f"{self.tag} in {self.item}.elements"

    @property
    def absent(self) -> str:
        return str(negate(self.present))
