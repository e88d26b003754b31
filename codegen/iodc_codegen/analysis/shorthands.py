"""Writes out what a formula leaves to the dictionary, so that no engine has to know of it."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.conditions import moments
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.schema.model import DataElement

_BLANK = DataElement("", "", "", "", "1")


def written_out(formula: n.Node, types: Types, *, in_meta: bool) -> n.Node:
    """`in_meta` says that the formula is of the file meta's own table."""

    def change(node: n.Node) -> n.Node:
        match node:
            case n.Ref(None | n.Scope(), keyword) if not in_meta:
                if _element(node, types).is_file_meta:
                    return n.Ref(n.Scope("meta"), keyword)
            case n.Compare() if moments.is_ordering(node, lambda each: _element(each, types).vr):
                return moments.in_seconds(node, types.vr)
            case n.Aggregate("unique", element):
                if (whole := _whole(element, types)) != element:
                    return replace(node, element=whole)
        return node

    # Few formulas need it, and a look costs less than a copy.
    is_needed = any(change(node) is not node for node in n.walk(formula))
    return n.rewrite(formula, change) if is_needed else formula


def _element(node: n.Node, types: Types) -> DataElement:
    """A blank one for what is no attribute, or none that is known."""
    keyword = node.keyword if isinstance(node, n.Ref) else ""
    return types.schema.dictionary.get(types.this or "" if keyword == n.THIS else keyword, _BLANK)


def _whole(result: n.Node, types: Types) -> n.Node:
    """Two positions are the same only if all their Values are."""
    if isinstance(result, n.Group):
        return n.Group(tuple(_whole(member, types) for member in result.members))
    return result if _element(result, types).vm == "1" else n.call("whole", result)
