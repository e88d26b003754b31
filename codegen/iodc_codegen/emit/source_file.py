"""One generated module while it is written: its imports, predicates and functions."""

from __future__ import annotations

import builtins
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from iodc_codegen.analysis.requirements import Requirement
from iodc_codegen.emit.syntax import STRING, Lines
from iodc_codegen.emit.text import identifier, literal, prose
from iodc_codegen.schema.model import Schema, Table

_RESERVED = frozenset(dir(builtins)) | {
    *("item", "frame", "group", "inner", "tag", "rt"),
    *("check", "validate", "validate_as", "source", "annotations", "rows", "top"),
}
_LONGEST_SEARCH = 64


@dataclass(frozen=True)
class Function:
    name: str
    doc: str
    lines: Lines
    constant: str = ""
    """A line that stands before the function."""


@dataclass(frozen=True)
class Predicate:
    kind: str
    arguments: str
    code: str
    clauses: str = ""


@dataclass(frozen=True)
class Search:
    """A function that holds a loop of some formulas, for the runtime to remember or index."""

    decorator: str
    parameters: tuple[str, ...]
    result: str
    code: str


@dataclass
class SourceFile:
    schema: Schema
    own_id: str = ""
    """The table that the module is for, which it does not import."""
    functions: list[Function] = field(default_factory=list)
    predicates: dict[Predicate, str] = field(default_factory=dict)
    """With their names."""
    ids: dict[str, str] = field(default_factory=dict)
    """The literals of each row's id, and of the names of its requirements."""
    guide: defaultdict[str, dict[str, str]] = field(default_factory=lambda: defaultdict(dict))
    """The literals of each argument of `rt.Guide`."""
    _searches: dict[Search, str] = field(default_factory=dict)
    _imports: dict[str, set[str]] = field(default_factory=dict)
    _names: set[str] = field(default_factory=lambda: {"_guide"})

    def member(self, table_id: str, name: str) -> str:
        """`check` or `TABLE` of a table's module."""
        if table_id == self.own_id:
            return name
        return f"{self.module(table_id)}.{name}"

    def module(self, table_id: str) -> str:
        self._imports.setdefault(folder_of(self.schema.tables[table_id]), set()).add(table_id)
        return _alias(table_id)

    def add(self, name: str, doc: str, lines: Lines, constant: str = "") -> None:
        self.functions.insert(0, Function(name, prose(doc), lines, constant))

    def shared(self, wanted: str, doc: str, lines: Lines) -> str:
        """The name of a function with this body, which is added unless the file has it."""
        for function in self.functions:
            if (function.doc, function.lines) == (prose(doc), lines):
                return function.name
        self.add(name := self.new_name(wanted), doc, lines)
        return name

    def search(self, wanted: str, search: Search) -> str:
        """The function's name."""
        if search not in self._searches:
            self._searches[search] = self.new_name(wanted[:_LONGEST_SEARCH].rstrip("_"))
        return self._searches[search]

    def searches(self, more: Iterable[str] = ()) -> dict[str, Search]:
        """Those that are called, callers first. The compiler tries out code that it then drops."""
        code, used = [*more, *self._code()], {}
        for search, name in reversed(self._searches.items()):
            if self.mentions(f"{name}(", code):
                used[name] = search
                code.append(search.code)
        return used

    def list_ids(self, requirements: Iterable[Requirement]) -> None:
        rows: dict[str, list[str]] = {}
        for each in requirements:
            rows.setdefault(each.row_id, []).append(each.name)
        self.ids = {literal(row): literal(" ".join(names)) for row, names in rows.items()}

    def new_name(self, wanted: str) -> str:
        name, number = wanted, 1
        while name in self._names:
            number += 1
            name = f"{wanted}_{number}"
        self._names.add(name)
        return name

    def imports(self) -> list[tuple[str, list[str]]]:
        """Each folder with its modules, in the order and grouping that isort wants."""
        statements = []
        for folder, ids in sorted(self._imports.items()):
            run: list[str] = []
            for table_id in sorted(ids, key=_natural):
                if _alias(table_id) == table_id:
                    run.append(table_id)
                else:
                    statements.append((folder, [f"{table_id} as {_alias(table_id)}"]))
            statements += [(folder, run)] if run else []
        return sorted(statements, key=lambda each: (each[0], _natural(each[1][0])))

    def uses(self, name: str, more: Iterable[str] = ()) -> bool:
        """Whether the code has a name, outside its strings."""
        searches = (each.code for each in self.searches().values())
        return self.mentions(name, [*more, *self._code(), *searches])

    def _code(self) -> list[str]:
        code = [line for f in self.functions for line in (*f.lines, f.constant)]
        code += [line for mapping in self.guide.values() for line in mapping.values()]
        return code + [
            line for each in self.predicates for line in (each.arguments, each.code, each.clauses)
        ]

    @staticmethod
    def mentions(name: str, code: Iterable[str]) -> bool:
        word = re.compile(rf"(?<![\w.]){re.escape(name)}" + r"\b" * name[-1].isalpha())
        return any(name in line and word.search(STRING.sub("", line)) for line in code)


def folder_of(table: Table) -> str:
    return "modules" if table.kind == "module" else "macros"


def _alias(table_id: str) -> str:
    clashes = table_id in _RESERVED or len(table_id) <= 2 or table_id.startswith("each_")
    return f"{table_id}_TABLE" if clashes else identifier(table_id)


def _natural(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)
