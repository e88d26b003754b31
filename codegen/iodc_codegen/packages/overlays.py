"""Writes a module of constants as what it adds to the shipped module of the same name."""

from __future__ import annotations

import ast
import re
from dataclasses import dataclass
from itertools import pairwise

from iodc.packages import SHIPPED

_BASE = "_shipped"


@dataclass(frozen=True)
class _Constant:
    text: str
    entries: dict[str, str] | None
    """The lines of each key, if it is a dictionary with no two entries on a line."""
    reads: frozenset[str]


@dataclass(frozen=True)
class _Module:
    head: str
    """The comment, the docstring and the imports."""
    constants: dict[str, _Constant]


def overlay(file: str, shipped: str, wanted: str) -> str:
    """`wanted` itself, unless a shorter module gives the same constants."""
    if "/" in file or not (new := _parse(wanted)) or not (old := _parse(shipped)):
        return wanted
    if not old.constants.keys() <= new.constants.keys():
        return wanted
    module = f"{SHIPPED}.{file.removesuffix('.py')}".removesuffix(".__init__")
    lines = [new.head, f"import {module} as {_BASE}\nfrom {module} import *\n\n"]
    for name, constant in new.constants.items():
        lines.append(_restated(name, old.constants.get(name), constant, new))
    return min(wanted, "".join(lines), key=len)


def _restated(name: str, old: _Constant | None, new: _Constant, module: _Module) -> str:
    if old is None or not new.reads.isdisjoint(module.constants):
        return new.text
    if old.text == new.text:
        return f"{name} = {_BASE}.{name}\n" if name.startswith("_") else ""
    if old.entries is None or new.entries is None or old.entries.keys() - new.entries.keys():
        return new.text
    added = (text for key, text in new.entries.items() if old.entries.get(key) != text)
    return f"{name} = {_BASE}.{name} | {{\n{''.join(added)}}}\n"


def _parse(text: str) -> _Module | None:
    """None unless it only assigns names, after imports from outside its package."""
    if re.search(r"^(def |from \.)", text, re.MULTILINE):
        return None
    lines = [f"{line}\n" for line in text.split("\n")]
    head, constants = 0, dict[str, _Constant]()
    for node in ast.parse(text).body:
        match node:
            case ast.Import() | ast.ImportFrom() | ast.Expr(ast.Constant()) if not constants:
                head = node.end_lineno or 0
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value) if (
                value is not None and name not in constants
            ):
                reads = frozenset(e.id for e in ast.walk(value) if isinstance(e, ast.Name))
                own = "".join(lines[node.lineno - 1 : node.end_lineno])
                constants[name] = _Constant(own, _entries(value, lines), reads)
            case _:
                return None
    return _Module("".join(lines[:head]), constants)


def _entries(value: ast.expr, lines: list[str]) -> dict[str, str] | None:
    if not isinstance(value, ast.Dict):
        return None
    keys = [key for key in value.keys if isinstance(key, ast.Constant)]
    starts = [*(key.lineno for key in keys), value.end_lineno or 0]
    if len(keys) < len(value.keys) or any(a >= b for a, b in pairwise([value.lineno, *starts])):
        return None
    texts = ("".join(lines[start - 1 : end - 1]) for start, end in pairwise(starts))
    return {repr(key.value): text for key, text in zip(keys, texts, strict=True)}
