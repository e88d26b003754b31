"""Drafts the rows of a module or a macro."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from iodc_codegen.docbook.names import identifier, squeeze
from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal import cells
from iodc_codegen.patches.proposal.descriptions import Description, bold_as_added, describe
from iodc_codegen.patches.proposal.document import Grid, Line
from iodc_codegen.patches.proposal.marks import Mark, Marked
from iodc_codegen.patches.proposal.patch_draft import PatchDraft, Side, bare_name, by_name
from iodc_codegen.patches.proposal.placement import Placement, table_by_number
from iodc_codegen.patches.proposal.row_keys import RowReader, value_keys
from iodc_codegen.schema.model import Attribute, DataElement, ValueSet
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.traverse import walk_rows

_REQUIRES = re.compile(r"(?i)required|mandatory")
_INCLUDE = re.compile(
    r"[>\s]*Include\s+(?:Table\s+(?P<number>[\w.]+-\w+))?[\s.?]*"
    r"(?:[\"'\u201c\u2018](?P<title>[^\"'\u201d\u2019]+)[\"'\u201d\u2019])?(?P<rest>.*)",
    re.DOTALL,
)


def is_attribute(row: Line) -> bool:
    return is_include(row) or (len(row.cells) >= 3 and cells.is_tag(row.cells[1]))


def is_include(row: Line) -> bool:
    has_tag = len(row.cells) > 1 and cells.is_tag(row.cells[1])
    return not has_tag and bool(_INCLUDE.match(row.cells[0].text))


def table_of(patch: PatchDraft, grid: Grid, rows: list[Line]) -> str:
    """A name outlasts editions; a number need not."""
    if not grid.title.text:
        return table_by_number(patch, grid, rows)
    kind = "macro" if "macro" in grid.title.text.lower() else "module"
    tables = [table for table in patch.schema.tables.values() if table.kind == kind]
    named = by_name(grid.title.text, tables)
    numbered = [table.id for table in tables if grid.number and table.number == grid.number]
    if len(found := [id_ for id_ in named if id_ in numbered] or named) == 1:
        return found[0]
    if grid.title.wholly(Mark.ADDED):
        name = bare_name(grid.title.text)
        new: Side = {"kind": kind, "name": name, "table": grid.number, "attributes": []}
        patch.change(grid.line, {"table": identifier(name)}, None, new)
        return identifier(name)
    if not grid.has_caption and not named:
        return table_by_number(patch, grid, rows)
    hint = f"; {numbered[0]} has its number" if numbered else ""
    patch.ask(grid.line, f"cannot tell which table of the edition this is{hint}")
    return OPEN


@dataclass
class TableDrafter:
    patch: PatchDraft
    table: str
    placement: Placement | None = None
    """Where the instruction puts the rows, until one of them shows another place."""
    adds: bool = False
    """The instruction says that rows are added."""
    _open: list[str] = field(default_factory=list)
    """The last row shown at each depth."""
    _unbroken: int = 0
    """The depth from which those rows were shown with nothing left out since."""
    _offset: int = 0

    def __post_init__(self) -> None:
        self._offset = self.placement.offset if self.placement else 0

    def take(self, row: Line) -> None:
        depth = max(cells.depth(row.cells[0]) + self._offset, 0)
        self._unbroken = len(self._open) if row.after_gap else min(self._unbroken, len(self._open))
        if self.placement:
            self._place(row, depth, self.placement)
        name = self._include(row, depth) if is_include(row) else self._attribute(row, depth)
        self._open = [*(self._open + [OPEN] * depth)[:depth], name]
        self._unbroken = min(self._unbroken, depth)

    def _place(self, row: Line, depth: int, placement: Placement) -> None:
        """As if the rows that the instruction names had been shown."""
        around = list(placement.within[:depth])
        if any(shown not in (OPEN, told) for shown, told in zip(self._open, around, strict=False)):
            self.placement = None
        elif depth <= len(placement.within):
            before = self._open[depth : depth + 1] if depth >= self._unbroken else []
            if (
                placement.after
                and depth == len(placement.within)
                and row.cells[0].wholly(Mark.ADDED)
            ):
                before, self.placement = [placement.after], replace(placement, after="")
            self._open, self._unbroken = around + before, 0

    def _after(self, depth: int) -> Side:
        is_shown = len(self._open) > depth >= self._unbroken and self._open[depth] != OPEN
        return {"after": self._open[depth]} if is_shown else {}

    def _attribute(self, row: Line, depth: int) -> str:
        tags = self._tags(row)
        old, new = (self.patch.elements.get(tag) for tag in (tags.old, tags.new))
        element = new or old
        if element is None or (tags.new and not new) or (tags.old and not old):
            self.patch.ask(row.number, "neither the edition nor the proposal has this row's tag")
            return OPEN
        if cells.has_fused_tags(_description(row)):
            point = f"two tags run together in the description of {element.keyword}"
            self.patch.ask(row.number, f"{point}: change any formula or rule that names the old")
        mark = cells.presence(list(row.cells[:2]))
        if mark is Mark.BOLD:
            point = f"{element.keyword} is bold but not underlined: confirm that the row is new"
            self.patch.ask(row.number, point)
        if old and new and old != new:
            self.patch.replacements[old.keyword] = new.keyword
            self._whole(row, depth, old, added=False)
            self._whole(row, depth, new, added=True)
            return new.keyword
        self._check_name(row, element)
        if mark is Mark.NONE:
            self._changed(row, depth, element)
        else:
            self._whole(row, depth, element, added=mark is not Mark.REMOVED)
        return element.keyword

    def _tags(self, row: Line) -> cells.Pair:
        tags = cells.tags(row.cells[1])
        retired = [tag for tag in (tags.old, tags.new) if tag in self.patch.shown_retired]
        if not tags.sure and retired == [tags.new]:
            return cells.Pair(tags.new, tags.old)
        if not tags.sure and retired != [tags.old]:
            self.patch.ask(row.number, "two tags run together: confirm that the first is the old")
        return tags

    def _check_name(self, row: Line, element: DataElement) -> None:
        name = squeeze(row.cells[0].new.text or row.cells[0].text)
        if name != squeeze(element.name) and any(c.has(~Mark.NONE) for c in row.cells):
            self.patch.ask(row.number, f"the tag is that of {element.keyword}, but the name is not")

    def _whole(self, row: Line, depth: int, element: DataElement, *, added: bool) -> None:
        reader = RowReader(self.patch, row.number, element)
        types, cell = cells.types(row.cells[2]), _description(row)
        description = reader.with_sections(describe(cell.new if added else cell.old))
        type_ = (types.new if added else types.old) or OPEN
        side = reader.keys(type_, description)
        side |= value_keys(reader.value_sets(description))
        target = self._target(row, depth, "keyword", element.keyword)
        if added:
            is_new = row.cells[0].wholly(~Mark.NONE)
            before = Description() if is_new else describe(cell.old)
            reader.ask_about_unread(before, description, type_)
            target |= self._after(depth)
        self.patch.change(row.number, target, *((None, side) if added else (side, None)))

    def _changed(self, row: Line, depth: int, element: DataElement) -> None:
        reader = RowReader(self.patch, row.number, element)
        cell = bold_as_added(_description(row))
        old, new = describe(cell.old), describe(cell.new)
        known = self._known(depth, element.keyword)
        old_type, new_type = self._types(row, reader, known, old, new)
        if old_type == new_type and not cell.changed:
            if known and known.type != new_type and self.patch.edition_is_old:
                point = f"{element.keyword} has no marks, but the edition has Type {known.type}"
                self.patch.ask(row.number, point)
            elif self.adds and self.table != OPEN and not self._rows(depth, element.keyword):
                point = f"{element.keyword} has no marks, but the edition's table lacks it"
                self.patch.ask(row.number, f"{point}: add it if it is new")
            return
        drafted = len(self.patch.changes)
        old_keys, new_keys = reader.keys(old_type, old), reader.keys(new_type, new)
        if old_type == new_type and _about_presence(reader, old) == _about_presence(reader, new):
            for key in FORMULA_KEYS:
                old_keys.pop(key, None)
                new_keys.pop(key, None)
        lists = (reader.value_sets(old), reader.value_sets(new)) if old.lists != new.lists else None
        if old_keys != new_keys or OPEN in new_keys.values() or lists:
            target = self._target(row, depth, "keyword", element.keyword)
            self.patch.differences(row.number, target, old_keys, new_keys)
            self._values(row, target, *(lists or ([], [])))
        reader.ask_about_unread(old, new, new_type)
        if cell != _description(row):
            done = "drafted as new" if len(self.patch.changes) > drafted else "no change drafted"
            point = f"words of {element.keyword} are bold, but neither underlined nor struck"
            self.patch.ask(row.number, f"{point} ({done}): confirm")

    def _types(
        self, row: Line, reader: RowReader, known: Attribute | None, *texts: Description
    ) -> tuple[str, str]:
        types = cells.types(row.cells[2])
        old, new = types.old or OPEN, types.new or OPEN
        was, is_ = (any(map(_REQUIRES.search, _about_presence(reader, t))) for t in texts)
        if not types.sure and (was == is_ or (was, is_) != ("C" in old, "C" in new)):
            self.patch.ask(row.number, f"two Types run together: confirm that {old} is the old")
        # A condition that comes or goes changes the Type, whatever the Type's cell has kept.
        if old == new and (row.cells[2].has(Mark.BOLD) or (was != is_ and is_ == ("C" in new))):
            old = OPEN
        if old == OPEN and known and self.patch.edition_is_old:
            old = known.type
        return old, new

    def _values(self, row: Line, target: Side, old: list[ValueSet], new: list[ValueSet]) -> None:
        if [(s.kind, s.position, s.when) for s in old] != [
            (s.kind, s.position, s.when) for s in new
        ]:
            self.patch.change(row.number, target, value_keys(old), value_keys(new))
            return
        for before, after in zip(old, new, strict=True):
            gone = [value for value in before.values if value not in after.values]
            come = [value for value in after.values if value not in before.values]
            choice: Side = {"values": after.kind}
            choice |= {"position": after.position} if after.position else {}
            choice |= {"when": after.when} if after.when != "True" else {}
            if gone or come:
                self.patch.change(row.number, target | choice, gone, come)

    def _include(self, row: Line, depth: int) -> str:
        if not any(cell.has(~Mark.NONE) for cell in row.cells):
            return OPEN
        old = self._included(row, [cell.old for cell in row.cells])
        new = self._included(row, [cell.new for cell in row.cells])
        if not row.cells[0].changed and old == new:
            self.patch.ask(row.number, "cannot tell what the marks on this include change")
        elif old and new and old[0] == new[0]:
            target = self._target(row, depth, "include", old[0])
            self.patch.differences(row.number, target, old[1], new[1])
        else:
            if old:
                self.patch.change(
                    row.number, self._target(row, depth, "include", old[0]), old[1], None
                )
            if new:
                target = self._target(row, depth, "include", new[0])
                target |= self._after(depth) if self.placement else {}
                self.patch.change(row.number, target, None, new[1])
        return new[0] if new else OPEN

    def _included(self, row: Line, side: list[Marked]) -> tuple[str, Side] | None:
        match = _INCLUDE.match(side[0].text)
        if match is None:
            return None
        macros = [table for table in self.patch.schema.tables.values() if table.kind == "macro"]
        found = by_name(match["title"], macros) if match["title"] else []
        found = found or [table.id for table in macros if table.number == match["number"]]
        if len(found) != 1:
            self.patch.ask(row.number, "the reference to the included table is lost or unknown")
        described = [each for cell in side[1:] for each in describe(cell).paragraphs]
        condition = self.patch.reader.include([match["rest"].strip(), *described]).condition
        return found[0] if len(found) == 1 else OPEN, self.patch.condition(
            condition, conditional=True
        )

    def _target(self, row: Line, depth: int, key: str, name: str) -> Side:
        within = (self._open + [OPEN] * depth)[:depth]
        if depth and (self._unbroken or OPEN in within):
            # Among the rows that are left out there may be another sequence.
            ways = self._ways(depth, name) or self._ways(depth - 1, within[-1], inside=True)
            if len(ways) == 1:
                within = list(ways[0])
            if len(ways) != 1 or not self._ways(depth, name):
                point = f"rows are left out above {name}: confirm the sequences that it is within"
                self.patch.ask(row.number, point)
        return {"table": self.table, **({"within": within} if within else {}), key: name}

    def _rows(self, depth: int, keyword: str) -> list[tuple[tuple[str, ...], Attribute]]:
        table = self.patch.schema.tables.get(self.table)
        return [
            (within, row)
            for within, row in walk_rows(table.rows if table else ())
            if len(within) == depth and isinstance(row, Attribute) and row.keyword == keyword
        ]

    def _ways(self, depth: int, keyword: str, *, inside: bool = False) -> list[tuple[str, ...]]:
        return [(*way, keyword) if inside else way for way, _ in self._rows(depth, keyword)]

    def _known(self, depth: int, keyword: str) -> Attribute | None:
        found = self._rows(depth, keyword)
        found = [each for each in found if list(each[0]) == self._open[:depth]] or found
        return found[0][1] if len(found) == 1 else None


def _description(row: Line) -> Marked:
    return row.cells[3] if len(row.cells) > 3 else Marked()


def _about_presence(reader: RowReader, description: Description) -> list[str]:
    return reader.patch.reader.about_presence(reader.element.keyword, description.paragraphs)
