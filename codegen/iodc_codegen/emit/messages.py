"""Compiles a rule's message, in which `{formula}` stands for a number, a tag or a text."""

from __future__ import annotations

import re

from iodc.privacy import is_personal
from iodc_codegen.analysis.formulas import Setting
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import FUNCTIONS
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import SHOWN
from iodc_codegen.emit.aggregates import Aggregates
from iodc_codegen.emit.operands import tag_number
from iodc_codegen.emit.predicates import expressions
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.text import literal
from iodc_codegen.schema.errors import SchemaError

_PLACEHOLDER = re.compile(r"(\{\{|\}\}|\{[^{}]+\})")
_OF_DATES = ("earliest", "latest")


def has_placeholders(message: str) -> bool:
    return any(map(_is_placeholder, _PLACEHOLDER.findall(message)))


def message_code(message: str, setting: Setting, file: SourceFile, *, hides: bool = False) -> str:
    """If it `hides`, no placeholder is shown unless the user asks for values."""

    def code(piece: str) -> str:
        plain = _piece(piece, setting, file)
        return f"item.if_asked({plain})" if hides and _is_placeholder(piece) else plain

    return " + ".join(map(code, filter(None, _PLACEHOLDER.split(message)))) or '""'


def _is_placeholder(piece: str) -> bool:
    return len(piece) > len("{}") and bool(_PLACEHOLDER.fullmatch(piece))


def _piece(piece: str, setting: Setting, file: SourceFile) -> str:
    if not _is_placeholder(piece):
        return literal(piece[0] if piece in ("{{", "}}") else piece)
    try:
        node = setting.formula(piece[1:-1], *SHOWN).node
    except SchemaError as error:
        problem = f"in the message's {piece}: {error.problem} (a brace is {{{{)"
        raise SchemaError(error.place, problem) from None
    code = expressions(file, setting)
    kind = code.types.kind(node)
    if kind is Type.TEXT and isinstance(node, n.Ref | n.Index):
        operand = code.operand(node)
        return _of_a_frame(f"{operand.item}.show_values({operand.place})", node, code)
    value = _of_a_frame(code.value(node), node, code)
    if kind is Type.TEXT:
        return _text(value, node)
    if kind is Type.TAG:
        return f"item.show_tag({value})"
    read = map(code.types.element, n.keywords_in(node))
    is_hidden = any(is_personal(tag_number(each), each.keyword) for each in read)
    is_hidden |= any(isinstance(e, n.Call) and e.function in _OF_DATES for e in n.walk(node))
    return f"item.show_number({value}{', personal=True' * is_hidden})"


def _of_a_frame(value: str, node: n.Node, code: Aggregates) -> str:
    frames = code.these_frames(node)
    return f"next({value} for frame in {frames})" if frames else value


def _text(value: str, node: n.Node) -> str:
    """What a function takes from the data set may be anything."""
    if node == n.call("transfer_syntax"):
        return "item.show_transfer_syntax()"
    is_own = not isinstance(node, n.Call) or FUNCTIONS[node.function].is_shown
    return f"item.show_text({value}{', personal=True' * (not is_own)})"
