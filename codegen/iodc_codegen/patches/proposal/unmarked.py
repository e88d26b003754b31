"""Marks the rows that an instruction adds or removes, where the rows do not show it."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.patches.proposal import attributes, cells, registries, usages
from iodc_codegen.patches.proposal.document import Grid, Line
from iodc_codegen.patches.proposal.instructions import Instruction
from iodc_codegen.patches.proposal.marks import Mark, Marked
from iodc_codegen.patches.proposal.patch_draft import PatchDraft, by_name
from iodc_codegen.patches.proposal.placement import keyword_in, keyword_of


def mark_as_instructed(patch: PatchDraft, grid: Grid) -> None:
    """Where any row has marks, the marks say all."""
    instruction = grid.instruction
    if instruction is None or not grid.rows or any(row.changed for row in grid.rows):
        return
    if instruction.mark is Mark.NONE:
        return
    bold = [row for row in grid.rows if cells.presence(_naming(row)) is Mark.BOLD]
    chosen = bold or _chosen(patch, instruction, grid.rows)
    is_new_table = instruction.of_tables and grid.has_caption and instruction.mark is Mark.ADDED
    is_new_table &= any(map(attributes.is_attribute, grid.rows))
    if is_new_table and not by_name(grid.title.text, patch.schema.tables.values()):
        grid.title = _with(grid.title, Mark.ADDED)
    elif chosen and not bold and _may_be_context(instruction, grid, chosen):
        done = "new" if instruction.mark is Mark.ADDED else "removed"
        point = f"the rows have no marks, and are drafted as {done} by the instruction"
        patch.ask(instruction.line, f"{point}: confirm that none is there only to show the place")
    numbers = {row.number for row in chosen}
    grid.rows = [
        replace(row, cells=tuple(_with(cell, instruction.mark) for cell in row.cells))
        if row.number in numbers
        else row
        for row in grid.rows
    ]


def _chosen(patch: PatchDraft, instruction: Instruction, rows: list[Line]) -> list[Line]:
    """Without the rows that only show the place."""
    if instruction.tags:
        return _with_nested(rows, [row for row in rows if _tag(row) in instruction.tags])
    sequence, neighbour = (
        keyword_of(patch, each) or None for each in (instruction.sequence, instruction.neighbour)
    )
    keywords = [keyword_in(patch, row) for row in rows]
    start = keywords.index(sequence) + 1 if sequence in keywords else 0
    end = len(rows)
    if neighbour in keywords[start:]:
        at = keywords.index(neighbour, start)
        after = at + len(_with_nested(rows, [rows[at]]))
        start, end = (after, end) if instruction.position == "after" else (start, at)
    return rows[start:end]


def _with_nested(rows: list[Line], roots: list[Line]) -> list[Line]:
    found: list[Line] = []
    floor = None
    for row in rows:
        depth = cells.depth(row.cells[0])
        if floor is None or depth <= floor:
            floor = depth if row in roots else None
        found += [] if floor is None else [row]
    return found


def _may_be_context(instruction: Instruction, grid: Grid, chosen: list[Line]) -> bool:
    if instruction.tags or len(grid.rows) == 1 or not any(map(_is_in_an_order, chosen)):
        return False
    is_excerpt = any(row.after_gap for row in chosen[1:]) or 1 < len(chosen) < len(grid.rows)
    is_vague = grid.has_caption and not (instruction.of_rows or instruction.has_place)
    is_nested = len({cells.depth(row.cells[0]) for row in chosen}) > 1
    return is_excerpt or is_vague or (is_nested and instruction.mark is Mark.REMOVED)


def _is_in_an_order(row: Line) -> bool:
    return attributes.is_attribute(row) or usages.is_usage(row)


def _naming(row: Line) -> list[Marked]:
    return [cell for cell in row.cells[:2] if cell.text] or list(row.cells)


def _tag(row: Line) -> str:
    return cells.tags(
        row.cells[0 if registries.is_element(row) else min(1, len(row.cells) - 1)]
    ).new


def _with(text: Marked, mark: Mark) -> Marked:
    return Marked(text.text, tuple(own | mark for own in text.marks))
