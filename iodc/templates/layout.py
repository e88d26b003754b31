"""A template's rows for one level of the tree, with includes and parameters unfolded.

Levels are unfolded as a report reaches them, and kept. A template that includes itself with the
same arguments comes back to the same level.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from types import ModuleType
from typing import Any, TypeAlias

from iodc import caches
from iodc.codes.library import Key, Library, library_of
from iodc.packages import submodule
from iodc.templates import functions as f
from iodc.templates.items import CONCEPT_CODE, CONCEPT_NAME
from iodc.templates.rows import Check, Option, Row, Template

Arguments: TypeAlias = Mapping[str, tuple[Option, ...]]
_VALUES = {"CODE": CONCEPT_CODE, "TEXT": 0x0040A160, "UIDREF": 0x0040A124}


class CodeSet:
    """What a cell allows."""

    def __init__(self, options: tuple[Option, ...], library: Library) -> None:
        self.options = options
        self._library = library
        self.fixed = {(each.name, each.scheme): each.meaning for each in options if each.scheme}
        self.groups = [each.name for each in options if each.kind.endswith("CID")]
        kinds = {each.kind for each in options}
        self.is_free = not options or "row" in kinds
        self.is_baseline = "BCID" in kinds
        self.is_enumerated = kinds == {"EV"}

    def lists(self, code: Key) -> bool:
        return code in self.fixed or any(
            code in self._library.members(each).codes for each in self.groups
        )

    def meaning(self, code: Key) -> str | None:
        tables = (self.fixed, *(self._library.members(each).codes for each in self.groups))
        return next((table[code] for table in tables if code in table), None)

    @cached_property
    def is_listed(self) -> bool:
        return all(self._library.members(each).listed for each in self.groups)

    @cached_property
    def is_closed(self) -> bool:
        """Whether a code that it does not list is barred."""
        return bool(self.options) and all(
            each.kind == "EV" or (each.kind == "DCID" and self._library.members(each.name).closed)
            for each in self.options
        )

    def __str__(self) -> str:
        return " or ".join(map(str, self.options)) or "any code"


class Entry:
    """A row in its place."""

    def __init__(self, owner: Part, row: Row, index: int) -> None:
        self.owner = owner
        self.row = row
        self.index = index
        self.relationship: str = row.relationship or owner.relationship
        self.by_reference: bool = row.by_reference or bool(
            owner.include and owner.include.by_reference
        )
        self.most: float = row.vm[1] or math.inf
        self.checks: Sequence[Check] = row.checks
        self.way: tuple[Entry, ...] = (*(owner.include.way if owner.include else ()), self)
        """The includes that lead to it from the top of the level, and itself."""

    @cached_property
    def reach(self) -> frozenset[str]:
        """The templates that this row and those nested in it can hold."""
        return self.owner.reach_from(self.owner.template.ways[self.row.number])

    @property
    def name(self) -> str:
        return f"TID {self.owner.template.id} row {self.row.number}"


class Include(Entry):
    def __init__(self, owner: Part, row: Row, index: int, template: Template) -> None:
        super().__init__(owner, row, index)
        given = ((name, owner.resolve(options)) for name, options in row.arguments.items())
        arguments = {name: options for name, options in given if options}
        self.part = Part(owner.templates, template, (), arguments, self)


class Slot(Entry):
    """A row for an item."""

    def __init__(self, owner: Part, row: Row, index: int) -> None:
        super().__init__(owner, row, index)
        library = owner.templates.library
        self.value_type = "NUM" if row.value_type == "NUMERIC" else row.value_type
        self.concept = CodeSet(owner.resolve(row.concept), library)
        self.values = CodeSet(owner.resolve(row.values) or tuple(row.default), library)
        self.units = CodeSet(owner.resolve(row.units), library)
        self.checks = [*row.checks, *_ties(self)]
        self.room = math.prod(each.most for each in self.way)
        self.rank = tuple(each.index for each in self.way)
        self.is_baseline = any(each.row.baseline for each in self.way)

    @cached_property
    def inner(self) -> Level:
        """Rows that are nested in an include are below that template's outermost items."""
        places = [
            (each.owner.template, each.owner.template.ways[each.row.number], each.owner.arguments)
            for each in reversed(self.way)
        ]
        own, *others = places
        return self.owner.templates.level_of([own, *(e for e in others if e[0].below(e[1]))])

    @cached_property
    def opens(self) -> list[bool]:
        """For each step of `way`, whether an invocation of its part can begin with this row."""
        firsts = [
            not each.owner.template.ordered or each.index <= each.owner.first_mandatory
            for each in self.way
        ]
        return [all(firsts[at:]) for at in range(len(firsts))]


def _ties(slot: Slot) -> Iterator[Check]:
    """A cell that names the value of another row can be judged only once the tree is matched."""
    value = _VALUES.get(slot.value_type)
    cells = [("concept", slot.concept, CONCEPT_NAME, CONCEPT_CODE)]
    for aspect, cell, own, other in cells + (
        [("value", slot.values, value, value)] if value else []
    ):
        if len(cell.options) == 1 and (option := cell.options[0]).kind == "row":
            message = f"its {aspect} must be the value of TID {option.meaning} row {option.name}"
            yield Check(aspect, message, partial(_is_tied, option, own, other))


def _is_tied(option: Option, own: int, other: int, at: Any) -> bool | None:
    allowed = f.attribute(at.row_of(option.meaning, option.name), other)
    return f.among(f.attribute(at.this, own), allowed or None)


class Part:
    """The rows that one template has on a level."""

    def __init__(
        self,
        templates: Templates,
        template: Template,
        way: tuple[str, ...],
        arguments: Arguments,
        include: Include | None,
    ) -> None:
        self.templates = templates
        self.template = template
        self.way = way
        """The rows that these are nested in."""
        self.arguments = arguments
        self.include = include
        self.relationship: str = include.relationship if include else ""
        self.entries: dict[str, Entry] = {}
        self.is_whole = True
        """False if an included template is not at hand, so that any item may belong to it."""
        for index, row in enumerate(template.below(way)):
            if not row.include:
                self.entries[row.number] = Slot(self, row, index)
            elif (included := templates.get(row.include)) and not self._is_within(included):
                self.entries[row.number] = Include(self, row, index, included)
            else:
                self.is_whole = False
        entries = self.entries.values()
        conditional = [e for e in entries if e.row.required or e.row.forbidden]
        self.watched = [e for e in entries if e.row.requirement == "M"]
        self.watched += [each for each in conditional if each not in self.watched]
        self.first_mandatory = min(
            (e.index for e in entries if e.row.requirement == "M" and isinstance(e, Slot)),
            default=math.inf,
        )

    def resolve(self, options: Sequence[Option]) -> tuple[Option, ...]:
        """A parameter that is not given leaves the cell without a constraint (6.2.3.1)."""
        own = (e._replace(meaning=self.template.id) if e.kind == "row" else e for e in options)
        parts = [self.arguments.get(e.name) if e.kind == "parameter" else (e,) for e in own]
        return tuple(each for part in parts for each in part or ()) if all(parts) else ()

    def walk(self) -> Iterator[Entry]:
        for entry in self.entries.values():
            yield entry
            if isinstance(entry, Include):
                yield from entry.part.walk()

    @cached_property
    def reach(self) -> frozenset[str]:
        """The templates that these rows can hold, at any depth."""
        return self.reach_from(self.way)

    def reach_from(self, way: tuple[str, ...]) -> frozenset[str]:
        ways = self.template.ways
        rows = [row for row in self.template.rows if ways[row.number][: len(way)] == way]
        found: set[str] = set()
        while rows:
            if (id_ := rows.pop().include) and id_ not in found:
                found.add(id_)
                rows += included.rows if (included := self.templates.get(id_)) else ()
        return frozenset(found)

    def _is_within(self, template: Template) -> bool:
        if self.template is template and not self.way:
            return True
        return self.include is not None and self.include.owner._is_within(template)


class Level:
    """All rows that the items below one item can be instances of."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts
        """The rows nested in that item's row, and then in the includes that lead to it."""
        entries = [each for part in parts for each in part.walk()]
        self.slots = [each for each in entries if isinstance(each, Slot)]
        inner = [each.part for each in entries if isinstance(each, Include)]
        self.is_extensible = any(each.template.extensible for each in parts) or not all(
            e.is_whole for e in (*parts, *inner)
        )
        self.hosts = [each for each in inner if each.template.extensible and len(each.entries) > 1]
        """The included templates that can be extended on this level, and not only below it."""
        self.candidates: dict[object, Any] = caches.new_dict()


class Templates:
    """Those of a package, each imported when it is first needed."""

    def __init__(self, package: ModuleType) -> None:
        self.library = library_of(package)
        self._levels: dict[object, Level] = {}

    def get(self, id_: str) -> Template | None:
        if not self.library.has("templates", f"tid_{id_}"):
            return None
        template: Template = submodule(self.library.package, f"templates.tid_{id_}").TEMPLATE
        return template

    @cached_property
    def has_private(self) -> bool:
        """Whether a profile added any."""
        titles = submodule(self.library.package, "templates.titles")
        return bool(getattr(titles, "HAS_PRIVATE", False))

    def titled(self, code: Key) -> tuple[str, ...]:
        """The root templates that list this title."""
        titles = submodule(self.library.package, "templates.titles").TITLES
        return tuple(titles.get(code, ()))

    def level(self, template: Template) -> Level:
        """Its outermost rows."""
        return self.level_of([(template, (), {})])

    def level_of(self, places: Sequence[tuple[Template, tuple[str, ...], Arguments]]) -> Level:
        key = tuple((each.id, way, frozenset(given.items())) for each, way, given in places)
        if key not in self._levels:
            self._levels[key] = Level([Part(self, *place, None) for place in places])
        return self._levels[key]


@cache
def templates_of(package: ModuleType) -> Templates:
    return Templates(package)
