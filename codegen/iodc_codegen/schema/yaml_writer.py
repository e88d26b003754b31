"""Writes YAML with one thing per line. PyYAML would fold long formulas."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

Data: TypeAlias = "str | int | float | bool | Sequence[Data] | Mapping[str, Data]"

# What YAML 1.1 or 1.2 would read as something other than text, with a margin.
_NOT_TEXT = re.compile(
    r"y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?\.(inf|nan)|0[xob][0-9a-f_]+"
    r"|[-+]?[0-9_:]*\.?[0-9_]*(e[-+]?[0-9]+)?|[0-9]{4}-[0-9]+-[0-9]+.*",
    re.IGNORECASE,
)
_SYNTAX = re.compile(r"""^[-?:,\[\]{}#&*!|>'"%@` ]|: | #|[: ]$""")
_FLOW_SYNTAX = re.compile(r"[,\[\]{}:?]")


class OneLine(dict[str, str | int | bool]):
    """A mapping that is written in braces."""


def to_yaml(data: Mapping[str, Data]) -> str:
    return "".join(f"{line}\n" for line in _mapping(data))


def scalar(value: str | int | float | bool, *, in_braces: bool = False) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if not isinstance(value, str):
        return repr(value)
    if not value.isprintable():
        return '"' + "".join(map(_escape, value)) + '"'
    if (
        _NOT_TEXT.fullmatch(value)
        or _SYNTAX.search(value)
        or (in_braces and _FLOW_SYNTAX.search(value))
    ):
        if '"' in value or "\\" in value:
            return "'" + value.replace("'", "''") + "'"
        return f'"{value}"'
    return value


def _escape(character: str) -> str:
    if character in '"\\':
        return f"\\{character}"
    return character if character.isprintable() else f"\\U{ord(character):08X}"


def _inline(value: Data) -> str | None:
    if isinstance(value, str | int | float):
        return scalar(value)
    if isinstance(value, OneLine):
        pairs = (f"{key}: {scalar(part, in_braces=True)}" for key, part in value.items())
        return "{" + ", ".join(pairs) + "}"
    if not value:
        return "{}" if isinstance(value, Mapping) else "[]"
    return None


def _block(value: Data) -> Iterator[str]:
    if (inline := _inline(value)) is not None:
        yield inline
    elif isinstance(value, Mapping):
        yield from _mapping(value)
    elif isinstance(value, Sequence):
        for item in value:
            for number, line in enumerate(_block(item)):
                yield ("  " if number else "- ") + line


def _mapping(data: Mapping[str, Data]) -> Iterator[str]:
    for key, value in data.items():
        if (inline := _inline(value)) is not None:
            yield f"{scalar(key)}: {inline}"
        else:
            yield f"{scalar(key)}:"
            yield from (f"  {line}" for line in _block(value))
