"""A strict YAML reader that keeps line numbers and never guesses a type.

Every scalar stays text until its reader asks for a number or a truth value, so YES, NO and 01
mean what they say.
"""

from __future__ import annotations

import re
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

import yaml

from iodc.errors import IodcError, suggestion
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import Place

VERSION = 1
MAX_DEPTH = 64
MAX_BYTES = 16 * 1024 * 1024
MAX_ALIASED = 100_000
"""How much all aliases of a file may stand for: one for each node and each character."""

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_Word = TypeVar("_Word", bound=str)


@dataclass(slots=True)
class Node:
    """A scalar, a list or a mapping. Each accessor raises `SchemaError` if it does not fit."""

    value: str | list[Node] | dict[str, Node]
    file: str
    line: int
    """For a value in a mapping, the line of its key."""
    plain: bool = False
    """A scalar without quotes."""

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)

    def error(self, problem: str) -> SchemaError:
        return SchemaError(self.place, problem)

    def text(self) -> str:
        if not isinstance(self.value, str) or (self.plain and not self.value):
            raise self._mismatch("text")
        return self.value

    def choice(self, choices: Sequence[_Word], what: str) -> _Word:
        word = self.text()
        for choice in choices:
            if choice == word:
                return choice
        raise self.error(f"unknown {what} {quote(word)}{suggestion(word, choices, list_all=True)}")

    def integer(self, least: int = 0) -> int:
        digits = self.value if isinstance(self.value, str) else ""
        if not re.fullmatch(r"[0-9]{1,18}", digits) or int(digits) < least:
            raise self._mismatch(f"a whole number from {least}")
        return int(digits)

    def boolean(self) -> bool:
        if self.value not in ("true", "True", "TRUE", "false", "False", "FALSE"):
            raise self._mismatch("true or false")
        return self.value in ("true", "True", "TRUE")

    def items(self) -> list[Node]:
        if not isinstance(self.value, list):
            raise self._mismatch("a list (lines that begin with '- ')")
        return self.value

    def one_or_more(self) -> list[Node]:
        """A list, where a lone scalar stands for a list of one."""
        return [self] if isinstance(self.value, str) else self.items()

    def entries(self) -> dict[str, Node]:
        """A mapping with any keys."""
        if not isinstance(self.value, dict):
            raise self._mismatch("a mapping (lines like 'key: value')")
        return self.value

    def fields(self, required: Sequence[str], optional: Collection[str] = ()) -> dict[str, Node]:
        """A mapping with these keys and no others."""
        entries = self.entries()
        for key, node in entries.items():
            if key not in required and key not in optional:
                hint = suggestion(key, [*required, *optional], list_all=True)
                raise node.error(f"unknown key {quote(key)}{hint}")
        for key in required:
            if key not in entries:
                raise self.error(f"the key {key!r} is missing")
        return entries

    def document(self, required: Sequence[str], optional: Collection[str] = ()) -> dict[str, Node]:
        """The fields of a whole file. The version comes first, as a newer one has other keys."""
        version = self.entries().get("version")
        if version is None:
            raise self.error(f"the key 'version' is missing; begin with 'version: {VERSION}'")
        if version.integer(1) > VERSION:
            raise version.error(
                f"format version {version.value} is newer than {VERSION}, "
                "which this iodc reads; upgrade iodc"
            )
        return self.fields(("version", *required), optional)

    def _mismatch(self, expected: str) -> SchemaError:
        if isinstance(self.value, str):
            found = quote(self.value) if self.value else "nothing"
        else:
            found = "a list" if isinstance(self.value, list) else "a mapping"
        return self.error(f"expected {expected}, found {found}")


def read_yaml(path: Path | str) -> Node:
    return decode_yaml(read_content(path), path)


def read_content(path: Path | str) -> bytes:
    try:
        with open(path, "rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise IodcError(f"{path}: {error.strerror}") from error
    if len(content) > MAX_BYTES:
        raise IodcError(f"{path}: larger than {MAX_BYTES >> 20} MB")
    return content


def decode_yaml(content: bytes, path: Path | str) -> Node:
    # Windows PowerShell redirects output as UTF-16.
    encoding = "utf-16" if content.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig"
    try:
        return parse_yaml(content.decode(encoding), str(path))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise SchemaError(Place(str(path), line), "not UTF-8 text; save it as UTF-8") from error


def parse_yaml(text: str, file: str = "<text>") -> Node:
    try:
        return _Composer(text, file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        raise SchemaError(Place(file, line), _explain(error, text, line)) from error
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        raise SchemaError(Place(file, line), f"not valid YAML: {error.reason}") from error


def _explain(error: yaml.MarkedYAMLError, text: str, line: int) -> str:
    problem = f"not valid YAML: {error.problem}"
    if error.context and error.context_mark:
        problem += f" ({error.context} from line {error.context_mark.line + 1})"
    for number, near in enumerate(text.split("\n")[:line], 1):
        if number >= line - 1 and "\u00a0" in near:
            return f"{problem}; line {number} has a no-break space, which is no space to YAML"
    return (
        f"{problem}; indent with spaces, and put a value in single quotes "
        "if it holds ': ' or begins with a quote or a sign"
    )


class _Composer:
    """Builds nodes from events, since PyYAML's own composer has no limits."""

    def __init__(self, text: str, file: str) -> None:
        self._next: Any = _Loader(text).get_event
        self._file = file
        self._anchors: dict[str, Node] = {}
        self._aliased = 0

    def document(self) -> Node:
        self._next()
        if type(self._next()) is yaml.StreamEndEvent:
            raise SchemaError(Place(self._file, 1), "the file is empty")
        root = self._node(self._next(), 1)
        self._next()
        if type(after := self._next()) is not yaml.StreamEndEvent:
            raise self._error(after, "a second document begins here; use one file for each")
        return root

    def _node(self, event: Any, depth: int) -> Node:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event, depth)
        if event.tag is not None:
            raise self._error(event, f"YAML tags such as {quote(event.tag)} are not allowed")
        line = event.start_mark.line + 1
        if kind is yaml.ScalarEvent:
            node = Node(event.value, self._file, line, not event.style)
        elif depth > MAX_DEPTH:
            raise self._error(event, f"nested more than {MAX_DEPTH} levels deep")
        elif kind is yaml.MappingStartEvent:
            node = Node(self._mapping(depth + 1), self._file, line)
        else:
            node = Node(self._list(depth + 1), self._file, line)
        if event.anchor is not None:
            self._anchors[event.anchor] = node
        return node

    def _list(self, depth: int) -> list[Node]:
        items = []
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            items.append(self._node(event, depth))
        return items

    def _mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        while type(key := self._next()) is not yaml.MappingEndEvent:
            line = key.start_mark.line + 1
            if type(key) is not yaml.ScalarEvent:
                raise self._error(key, "a key must be a word")
            if key.value in entries:
                first = entries[key.value].line
                raise self._error(
                    key,
                    f"duplicate key {quote(key.value)}, first on line {first}; "
                    "remove one, or begin a new entry with '- '",
                )
            node = entries[key.value] = self._node(self._next(), depth)
            node.line = line
        return entries

    def _alias(self, event: Any, depth: int) -> Node:
        target = self._anchors.get(event.anchor)
        if target is None:
            raise self._error(event, f"the alias {quote(event.anchor)} has no anchor before it")
        pending = [(target, depth)]
        while pending:
            node, level = pending.pop()
            self._aliased += 1 + len(node.value)
            if self._aliased > MAX_ALIASED or level > MAX_DEPTH:
                raise self._error(event, "aliases expand too far; write the values out")
            if not isinstance(node.value, str):
                children = node.value.values() if isinstance(node.value, dict) else node.value
                pending.extend((child, level + 1) for child in children)
        return replace(target, line=event.start_mark.line + 1)

    def _error(self, event: Any, problem: str) -> SchemaError:
        return SchemaError(Place(self._file, event.start_mark.line + 1), problem)
