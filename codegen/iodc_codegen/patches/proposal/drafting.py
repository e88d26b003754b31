"""Goes through a proposal, and writes the draft with all that it leaves to the author."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from iodc_codegen.patches.apply import try_patch
from iodc_codegen.patches.load import parse_patch
from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal import attributes, registries, usages
from iodc_codegen.patches.proposal.document import Document, Grid, Line, Section, read_document
from iodc_codegen.patches.proposal.marks import Mark
from iodc_codegen.patches.proposal.patch_draft import Drafted, PatchDraft, Side
from iodc_codegen.patches.proposal.placement import place
from iodc_codegen.patches.proposal.unmarked import mark_as_instructed
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Reading, Schema
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.yaml_reader import VERSION, parse_yaml
from iodc_codegen.schema.yaml_writer import Data, to_yaml

NO_MARKS = (
    "the text has no marks: nothing in it is underlined or struck through, so it does not show "
    "what is new and what is old; import the proposal's DOCX, PDF or HTML file, which keeps them, "
    "or put <u>...</u> around what is new and <s>...</s> around what is old"
)


def draft_patch(path: Path, schema: Schema, readings: Mapping[str, Reading]) -> Drafted:
    """Only marks and instructions make a change. The edition gives ids and keywords, and the old
    side where the proposal has lost it and amends that edition."""
    document = read_document(path)
    has_marks = document.has_marks
    elements = {each.tag: each for each in schema.dictionary.values() if not each.creator}
    patch = PatchDraft(document, schema, readings, elements)
    for row in _entries(document):
        registries.note_element(patch, row)
    for grid in document.grids:
        mark_as_instructed(patch, grid)
        _draft_grid(patch, grid)
    for row in _entries(document):
        registries.draft_element(patch, row)
    _ask_about_text(patch)
    _ask_about_instructions(patch)
    if not patch.changes:
        patch.ask(0, "no change of a table was found" if has_marks else NO_MARKS)
    _ask_about_changes(patch)
    points = tuple(
        f"{document.place(line)}: {point}" if line else point
        for line, point in sorted(patch.points, key=lambda each: each[0])
    )
    changes = [{**change, "note": document.place(line)} for line, change in patch.changes]
    return Drafted(_yaml(patch, changes, points), len(changes), points, has_marks)


def _entries(document: Document) -> list[Line]:
    return [row for grid in document.grids for row in grid.rows if registries.is_element(row)]


def _draft_grid(patch: PatchDraft, grid: Grid) -> None:
    rows = [row for row in grid.rows if not registries.is_element(row)]
    if of_table := [row for row in rows if attributes.is_attribute(row)]:
        table = attributes.table_of(patch, grid, of_table)
        adds = grid.instruction is not None and grid.instruction.mark is Mark.ADDED
        drafter = attributes.TableDrafter(patch, table, place(patch, table, grid, of_table), adds)
        for row in of_table:
            drafter.take(row)
    rows = [row for row in rows if not attributes.is_attribute(row)]
    usages.draft_usages(patch, grid, [row for row in rows if usages.is_usage(row)])
    for row in rows:
        if registries.is_sop_class(row):
            registries.draft_sop_class(patch, row)
        elif not usages.is_usage(row):
            patch.ask(row.number, "cannot read this row")


def _ask_about_text(patch: PatchDraft) -> None:
    for line, doubt in patch.document.doubts:
        patch.ask(line, doubt)
    if not patch.document.against:
        patch.ask(0, "the proposal does not name the edition that it amends: add 'against'")
    plain: list[Section] = []
    for section in patch.document.sections:
        if marked := [line for line in section.paragraphs if _is_marked(line)]:
            point = f"prose of {section.number or 'the proposal'} is marked as changed"
            patch.ask(marked[0].number, f"{point}: write a rule for any demand in it")
        elif section.paragraphs:
            plain.append(section)
    if plain:
        numbers = ", ".join(section.number or "the proposal" for section in plain)
        point = f"prose of {numbers} has no marks, but they may be lost"
        patch.ask(plain[0].line, f"{point}: compare it with the edition")


def _ask_about_instructions(patch: PatchDraft) -> None:
    """One that only announces prose is left to the points about that prose."""
    document = patch.document
    prose = [line.number for section in document.sections for line in section.paragraphs]
    changed = {line for line, _ in patch.changes}
    starts = [each.line for each in document.instructions]
    for instruction, end in zip(
        document.instructions, [*starts[1:], len(document.source) + 1], strict=False
    ):
        span = range(instruction.line, end)
        rows = [row for grid in document.grids for row in grid.rows if row.number in span]
        is_of_rows = instruction.number or instruction.tags or instruction.sequence
        if not rows and (is_of_rows or not any(line in span for line in prose)):
            patch.ask(instruction.line, "no rows follow this instruction: draft what it says")
        elif is_of_rows and not any(_is_marked(row) or row.number in changed for row in rows):
            point = "the rows after this instruction have no marks"
            patch.ask(instruction.line, f"{point}: compare them with the edition")


def _is_marked(line: Line) -> bool:
    return any(cell.has(~Mark.NONE) for cell in line.cells)


def _ask_about_changes(patch: PatchDraft) -> None:
    for line, change in patch.changes:
        for side in ("old", "new"):
            if keys := ", ".join(dict.fromkeys(_open_keys(change[side], "values"))):
                patch.ask(
                    line, f"the text is lost or cannot be read: fill in {keys} under '{side}'"
                )
            if keys := ", ".join(_undecided_keys(change[side])):
                point = f"no data set decides the 'unknown' in {keys} under '{side}'"
                patch.ask(line, f"{point}: confirm it, or write a formula or a fact")
    whole = [(line, each) for line, each in patch.changes if not any(_open_keys(each, "change"))]
    if whole and patch.edition_is_old:
        _ask_about_conflicts(patch, whole)


def _ask_about_conflicts(patch: PatchDraft, changes: Sequence[tuple[int, Side]]) -> None:
    root = parse_yaml(_yaml(patch, [change for _, change in changes], ()))
    starts = [node.line for node in root.entries()["changes"].items()]
    try:
        outcomes = try_patch(patch.schema, parse_patch("draft", root)).outcomes
        faults = [(each.place.line, each.problem) for each in outcomes if each.problem]
    except SchemaError as error:
        faults = [(error.place.line if error.place else starts[0], error.problem)]
    for at, problem in faults:
        line = changes[sum(start <= at for start in starts) - 1][0]
        patch.ask(line, f"does not fit edition {patch.schema.edition}: {' '.join(problem.split())}")


def _open_keys(data: Data, key: str) -> Iterator[str]:
    if isinstance(data, Mapping):
        for inner_key, inner in data.items():
            yield from _open_keys(inner, inner_key)
    elif isinstance(data, list):
        for item in data:
            yield from _open_keys(item, key)
    elif data == OPEN:
        yield key


def _undecided_keys(side: Data) -> list[str]:
    """The grammar reads a clause that it does not know, or a lost reference, as unknown."""
    keys = [key for key in (*FORMULA_KEYS, "checks") if key != "otherwise"]
    texts = {key: str(side.get(key)) for key in keys} if isinstance(side, Mapping) else {}
    return [key for key, text in texts.items() if re.search(r"\bunknown\b", text)]


def _yaml(patch: PatchDraft, changes: Sequence[Side], points: Sequence[str]) -> str:
    head: Side = {"version": VERSION, "kind": "proposal", "title": patch.document.title}
    head |= {"against": patch.document.against} if patch.document.against else {}
    head |= {"unsettled": points} if points else {}
    return to_yaml(head | {"changes": changes})
