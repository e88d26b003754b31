"""The only ways by which the schema's text enters generated code, so that it stays text."""

from __future__ import annotations

import keyword
import math
import re

from iodc.errors import IodcError

_IDENTIFIER = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_UNSAFE_IN_PROSE = re.compile(r"[^A-Za-z0-9 .,()/&+_-]")
_LONGEST_PROSE = 180


class CompileError(IodcError):
    """The schema cannot be turned into code."""


def literal(value: str | float | bool | None) -> str:
    if isinstance(value, float) and not math.isfinite(value):
        raise CompileError(f"{value} is not a finite number")
    text = ascii(value)
    if isinstance(value, str) and '"' not in value and text.startswith("'"):
        return f'"{text[1:-1]}"'
    return text


def identifier(name: str) -> str:
    if not _IDENTIFIER.fullmatch(name) or keyword.iskeyword(name):
        raise CompileError(f"{name!r} cannot be a name in Python: use letters, digits and _")
    return name


def prose(text: str) -> str:
    """For a docstring or a comment."""
    return " ".join(_UNSAFE_IN_PROSE.sub(" ", text).split())[:_LONGEST_PROSE]


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name).lower()


def tuple_of(members: list[str]) -> str:
    return f"({members[0]},)" if len(members) == 1 else f"({', '.join(members)})"
