"""Breaks a long line of Python at its brackets."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from iodc_codegen.emit.syntax import INDENT, STRING
from iodc_codegen.emit.text import literal

WIDTH = 100
_DEEPEST_INDENT = 60
_TOKEN = re.compile(rf"{STRING.pattern}|[()\[\]{{}}]")
_STATEMENT = re.compile(r"(return |if )(.*?)(:?)")
_OPERATORS = (" == ", " <= ", " >= ", " < ", " > ", " in ", " - ", " * ", " / ", " // ", " % ")
_LOOSEST_FIRST = (" for ", " if ", " else ", " or ", " and ", " + ", *_OPERATORS)


def wrap(line: str) -> Iterator[str]:
    code = line.lstrip(" ")
    indent = line[: len(line) - len(code)]
    if len(line) <= WIDTH or code.startswith(("#", '"""')):
        yield line
    elif (match := _STATEMENT.fullmatch(code)) and " " in _outline(match[2]):
        yield from _opened(f"{match[1]}(", match[2], f"){match[3]}", indent)
    else:
        yield from _at_longest_bracket(code, indent)


def _inside(code: str, indent: str) -> Iterator[str]:
    """Within brackets, where a line may end anywhere."""
    if len(indent + code) <= WIDTH:
        yield indent + code
    elif STRING.fullmatch(code):
        yield from (indent + literal(piece) for piece in _pieces(ast.literal_eval(code), indent))
    elif ", " in (outline := _outline(code)):
        yield from _packed(_split(code, outline, ", ", after=True), indent)
    elif separator := _loosest(outline):
        for part in _split(code, outline, separator, after=False):
            yield from _inside(part, indent)
    else:
        yield from _at_longest_bracket(code, indent)


def _loosest(outline: str) -> str:
    """The operator at which to break. The `in` of a loop is none."""
    operators = outline.replace(" in ", "#", 1) if outline.startswith("for ") else outline
    return next((each for each in _LOOSEST_FIRST if each in operators), "")


def _packed(arguments: list[str], indent: str) -> Iterator[str]:
    line = ""
    for argument in arguments:
        if line and len(f"{indent}{line} {argument}") > WIDTH:
            yield indent + line
            line = ""
        if len(indent + argument) > WIDTH:
            *first, last = _inside(argument.removesuffix(","), indent)
            yield from (*first, last + "," * argument.endswith(","))
        else:
            line = f"{line} {argument}".lstrip()
    if line:
        yield indent + line


def _at_longest_bracket(code: str, indent: str) -> Iterator[str]:
    start, end = max(_spans(code), key=lambda span: span[1] - span[0], default=(0, 0))
    if end - start <= len("()"):
        yield indent + code
    elif code[start] in "([{":
        yield from _opened(code[: start + 1], code[start + 1 : end - 1], code[end - 1 :], indent)
    else:
        yield from _opened(code[:start] + "(", code[start:end], ")" + code[end:], indent)


def _opened(head: str, inner: str, tail: str, indent: str) -> Iterator[str]:
    if inner[0] in "({" and next(_spans(inner)) == (0, len(inner)):
        head, inner, tail = head + inner[0], inner[1:-1], inner[-1] + tail
    yield indent + head
    yield from _inside(inner, (indent + INDENT)[:_DEEPEST_INDENT])
    if len(indent + tail) > WIDTH and (more := tail.lstrip(")]}")):
        first, *rest = _at_longest_bracket(more, indent)
        yield from (indent + tail.removesuffix(more) + first[len(indent) :], *rest)
    else:
        yield indent + tail


def _spans(code: str) -> Iterator[tuple[int, int]]:
    """The outermost brackets and strings."""
    depth = start = 0
    for token in _TOKEN.finditer(code):
        start = start if depth else token.start()
        depth += (token[0] in ("(", "[", "{")) - (token[0] in (")", "]", "}"))
        if not depth:
            yield start, token.end()


def _outline(code: str) -> str:
    for start, end in _spans(code):
        code = code[:start] + "#" * (end - start) + code[end:]
    return code


def _split(code: str, outline: str, separator: str, *, after: bool) -> list[str]:
    cuts = [
        found.end() if after else found.start()
        for found in re.finditer(re.escape(separator), outline)
    ]
    return [code[start:end].strip() for start, end in zip([0, *cuts], [*cuts, None], strict=True)]


def _pieces(text: str, indent: str) -> Iterator[str]:
    room, piece = WIDTH - len(indent) - 1, ""
    for word in re.findall(r"\S{1,40} ?|\s", text):
        for part in [word] if len(literal(word)) <= room else word:
            if piece and len(literal(piece + part)) > room:
                yield piece
                piece = ""
            piece += part
    yield piece
