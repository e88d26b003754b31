"""Holds an instruction against the edition: which table it means, and where in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from iodc_codegen.docbook.names import squeeze
from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal import cells
from iodc_codegen.patches.proposal.document import Grid, Line
from iodc_codegen.patches.proposal.instructions import Instruction, Named, Position
from iodc_codegen.patches.proposal.marks import Mark
from iodc_codegen.patches.proposal.patch_draft import PatchDraft, Side, by_name
from iodc_codegen.schema.traverse import name_of, walk_rows

Way = tuple[str, ...]
"""The sequences around a row."""


@dataclass(frozen=True)
class Placement:
    within: Way
    after: str
    """What the first new row follows; empty for the end, or if the instruction does not say."""
    offset: int
    """What to add to the number of ">" that a row shows."""


def keyword_of(patch: PatchDraft, named: Named | None) -> str:
    if named is None:
        return ""
    if named.tag:
        return patch.elements[named.tag].keyword if named.tag in patch.elements else ""
    wanted = squeeze(named.name)
    return next((e.keyword for e in patch.elements.values() if squeeze(e.name) == wanted), "")


def keyword_in(patch: PatchDraft, row: Line) -> str:
    tags = cells.tags(row.cells[1]) if len(row.cells) > 1 else cells.Pair()
    return keyword_of(patch, Named(tag=tags.old or tags.new)) if tags.old or tags.new else ""


def table_by_number(patch: PatchDraft, grid: Grid, rows: Sequence[Line]) -> str:
    """For rows without a title. Tables have been renumbered, so the rows must bear it out."""
    tables = patch.schema.tables.values()
    instruction = grid.instruction or Instruction(grid.line)
    if grid.number:
        cited, what = [t for t in tables if t.number == grid.number], f"Table {grid.number}"
    else:
        cited = [t for t in tables if grid.section and t.section == grid.section]
        what = f"Section {grid.section}"
    old = {keyword_in(patch, row) for row in rows if not row.cells[0].wholly(Mark.ADDED)}
    old |= {keyword_of(patch, each) for each in (instruction.sequence, instruction.neighbour)}
    old -= {""}
    shown = old or {keyword_in(patch, row) for row in rows} - {""}
    fitting = [t for t in cited if 2 * len(shown & _keywords(patch, t.id)) > len(shown)]
    if len(fitting) == 1:
        return fitting[0].id
    if len(cited) == 1 and not old:
        if not patch.edition_is_old:
            point = f"{what} is {cited[0].id} in edition {patch.schema.edition}"
            patch.ask(grid.line, f"{point}: confirm that the proposal means that table")
        return cited[0].id
    holders = [table.id for table in tables if old and old <= _keywords(patch, table.id)]
    hint = f"; {cited[0].id} has its number, but not its rows" if len(cited) == 1 else ""
    if len(holders) == 1 and grid.instruction:
        patch.ask(grid.line, f"only {holders[0]} has these rows{hint}: confirm the table")
        return holders[0]
    patch.ask(grid.line, f"cannot tell which table of the edition this is{hint}")
    return OPEN


def place(patch: PatchDraft, table: str, grid: Grid, rows: Sequence[Line]) -> Placement | None:
    instruction = grid.instruction
    first = next((row for row in rows if row.changed), None)
    if instruction is None or first is None or not instruction.has_place:
        return None
    depth = cells.depth(first.cells[0])
    entries = _entries(patch, table)
    sequence, neighbour = (
        keyword_of(patch, each) for each in (instruction.sequence, instruction.neighbour)
    )
    ways = [way for way, name in entries if name == neighbour]
    if instruction.sequence:
        inside = [(*way, name) for way, name in entries if name == sequence]
        ways = [way for way in inside if way in ways] or inside
    elif not instruction.neighbour:
        ways = [()] if not depth else []
    ways = [way for way in ways if len(way) == depth] or ways
    shown = {keyword_in(patch, row): cells.depth(row.cells[0]) for row in reversed(rows)}
    ways = [way for way in ways if way and way[0] in shown] or ways
    if len(ways) != 1:
        if missing := instruction.sequence or instruction.neighbour:
            fault = "is there more than once" if ways else "is not there"
            point = f"the instruction names {missing}, which {fault} in the edition's table"
            patch.ask(instruction.line, f"{point}: confirm where the rows go")
        if not instruction.sequence:
            return None
        ways = [(*[OPEN] * (depth - 1), sequence or OPEN)]
    within = ways[0]
    if sequence and sequence in shown:
        offset = len(within) - 1 - shown[sequence]
    elif any(cells.depth(row.cells[0]) < depth for row in rows[: rows.index(first)]):
        offset = 0
    else:
        offset = len(within) - depth
        # Within a named sequence, a row may count its ">" from there or leave them out.
        if offset and not (instruction.sequence and depth <= 1):
            point = f"the row has {depth} '>', but the instruction puts it {len(within)} deep"
            patch.ask(first.number, f"{point}: confirm the sequences that it is within")
    new = {keyword_in(patch, row) for row in rows if row.cells[0].wholly(Mark.ADDED)}
    siblings = [name for way, name in entries if way == within and name not in new]
    if instruction.neighbour and siblings and neighbour not in siblings:
        point = f"the instruction names {instruction.neighbour}, which is not in that sequence"
        patch.ask(instruction.line, f"{point}: confirm where the rows go")
    return Placement(within, predecessor(instruction.position, neighbour, siblings), offset)


def module_before(patch: PatchDraft, instruction: Instruction, siblings: Sequence[str]) -> str:
    """The same for a row of an IOD."""
    name = instruction.neighbour.name if instruction.neighbour else ""
    named = [each for each in by_name(name, patch.schema.tables.values()) if each in siblings]
    if instruction.neighbour and not named:
        point = f"the instruction names {instruction.neighbour}, which the IOD does not have"
        patch.ask(instruction.line, f"{point}: confirm where the rows go")
    return predecessor(instruction.position, "".join(named[:1]), siblings)


def predecessor(position: Position, neighbour: str, siblings: Sequence[str]) -> str:
    if position == "start":
        return "start"
    if neighbour not in siblings:
        return ""
    return neighbour if position == "after" else ["start", *siblings][siblings.index(neighbour)]


def _keywords(patch: PatchDraft, table: str) -> set[str]:
    return {name for _, name in _entries(patch, table)}


def _entries(patch: PatchDraft, table: str) -> list[tuple[Way, str]]:
    """The edition's rows, and those that the proposal has added so far."""
    known = patch.schema.tables.get(table)
    entries = [(way, name_of(row)) for way, row in walk_rows(known.rows if known else ())]
    for _, change in patch.changes:
        entry = _added_entry(change)
        if change.get("table") == table and entry and entry not in entries:
            before = (entry[0], str(change.get("after")))
            entries.insert(entries.index(before) + 1 if before in entries else len(entries), entry)
    return entries


def _added_entry(change: Side) -> tuple[Way, str] | None:
    if change["old"] != "absent" or "keyword" not in change:
        return None
    return tuple(cast(list[str], change.get("within", []))), str(change["keyword"])
