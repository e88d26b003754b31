"""Drafts the rows of an IOD's tables of modules and of functional groups."""

from __future__ import annotations

import re

from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal import cells
from iodc_codegen.patches.proposal.descriptions import bold_as_added
from iodc_codegen.patches.proposal.document import Grid, Line
from iodc_codegen.patches.proposal.instructions import Instruction
from iodc_codegen.patches.proposal.marks import Mark, Marked
from iodc_codegen.patches.proposal.patch_draft import PatchDraft, Side, by_name
from iodc_codegen.patches.proposal.placement import module_before
from iodc_codegen.schema.dump_rows import dump_use
from iodc_codegen.schema.model import GroupUse, Iod, ModuleUse
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.traverse import name_of

_LETTERS = re.compile(r"([MCU])\s?([MCU])?\b(?![a-z])(.*)", re.DOTALL)


def is_usage(row: Line) -> bool:
    return len(_filled(row)) >= 3 and bool(_LETTERS.match(_filled(row)[-1].text))


def draft_usages(patch: PatchDraft, grid: Grid, rows: list[Line]) -> None:
    is_group = "functional group" in grid.title.text.lower()
    iods = patch.schema.iods.values()
    found = by_name(grid.title.text, iods)
    if not grid.title.text or not (grid.has_caption or found):
        found, is_group = _by_number(patch, grid, rows)
    elif len(found) == 1 and grid.number == patch.schema.iods[found[0]].groups_number != "":
        is_group = True
    entity, drafted = OPEN, len(patch.changes)
    for row in rows:
        *entities, name, _, usage = _filled(row)
        entity = entities[0].in_one_line if entities and entities[0].text else entity
        if not (any(cell.has(~Mark.NONE) for cell in (name, usage)) or _letters(usage.text)[1]):
            continue
        if len(found) != 1:
            patch.ask(grid.line, "cannot tell which IOD of the edition this table is for")
        iod = found[0] if len(found) == 1 else OPEN
        _draft(patch, row, iod, {} if is_group else {"entity": entity}, is_group)
    if grid.instruction and grid.instruction.position and len(found) == 1:
        added = [each for _, each in patch.changes[drafted:] if each["old"] == "absent"]
        _order(patch, grid.instruction, patch.schema.iods[found[0]], added, is_group)


def _by_number(patch: PatchDraft, grid: Grid, rows: list[Line]) -> tuple[list[str], bool]:
    """The IODs, and whether the table is of functional groups."""
    iods = patch.schema.iods.values() if grid.number else ()
    of_groups = [iod.id for iod in iods if iod.groups_number == grid.number]
    found = of_groups or [iod.id for iod in iods if iod.number == grid.number]
    if len(found) == 1 and any(row.changed for row in rows) and not patch.edition_is_old:
        point = f"Table {grid.number} is that of {found[0]} in edition {patch.schema.edition}"
        patch.ask(grid.line, f"{point}: confirm that the proposal means that IOD")
    return found, bool(of_groups)


def _order(
    patch: PatchDraft, instruction: Instruction, iod: Iod, added: list[Side], is_group: bool
) -> None:
    new = [str(change["macro" if is_group else "module"]) for change in added]
    siblings = [name_of(use) for use in (iod.groups if is_group else iod.modules)]
    first = module_before(patch, instruction, [name for name in siblings if name not in new])
    for change, after in zip(added, [first, *new], strict=False):
        change |= {"after": after} if first else {}


def _draft(patch: PatchDraft, row: Line, iod: str, entity: Side, is_group: bool) -> None:
    name, reference, cell = _filled(row)[-3:]
    table = _table(patch, row, name, reference, "macro" if is_group else "module")
    target: Side = {"iod": iod, "macro" if is_group else "module": table}
    usage = bold_as_added(cell)
    mark = cells.presence([name])
    if usage != cell or mark is Mark.BOLD:
        patch.ask(row.number, f"words of {table} are bold, but neither underlined nor struck")
    first, second, rest = _letters(usage.new.text)
    new = _keys(patch, second or first, rest, is_group)
    old_first, old_second, old_rest = _letters(usage.old.text)
    old_letter = old_first or (first if second else "")
    # Where two letters run together, the words after them are the second's.
    old = _keys(patch, old_letter, "" if old_second else old_rest, is_group)
    is_marked = old_first and not old_second
    if second and not is_marked and not (second == "C" and "required" in rest.lower()):
        patch.ask(row.number, f"two usages run together: confirm that {first} is the old")
    if mark is Mark.REMOVED:
        patch.change(row.number, target, entity | old, None)
    elif mark is not Mark.NONE:
        patch.change(row.number, target, None, entity | new)
    else:
        if OPEN in old.values() and old != new and patch.edition_is_old:
            old = _edition(patch, iod, table) or old
        patch.differences(row.number, target, old, new)


def _letters(text: str) -> tuple[str, str, str]:
    match = _LETTERS.match(text)
    return (match[1], match[2] or "", match[3]) if match else ("", "", "")


def _keys(patch: PatchDraft, letter: str, words: str, is_group: bool) -> Side:
    read = patch.reader.usage(f"{letter} {words.strip()}".split("\n"), group=is_group)
    if not letter or read is None:
        return {"usage": OPEN}
    side: Side = {"usage": read.usage} | ({} if read.side == "either" else {"side": read.side})
    return side | patch.condition(read.condition, conditional=read.usage == "C")


def _edition(patch: PatchDraft, iod: str, table: str) -> Side | None:
    known = patch.schema.iods.get(iod)
    uses: tuple[ModuleUse | GroupUse, ...] = (*known.modules, *known.groups) if known else ()
    for keys in map(dump_use, uses):
        if table in (keys.get("module"), keys.get("macro")):
            stated = ("usage", "side", *FORMULA_KEYS)
            return {key: keys[key] for key in stated if key in keys}
    return None


def _table(patch: PatchDraft, row: Line, name: Marked, reference: Marked, kind: str) -> str:
    tables = [table for table in patch.schema.tables.values() if table.kind == kind]
    named = by_name(name.new.text or name.text, tables)
    found = [table.id for table in tables if table.id in named and table.section == reference.text]
    if len(found := found or named) == 1:
        return found[0]
    patch.ask(row.number, f"cannot tell which {kind} of the edition this row names")
    return OPEN


def _filled(row: Line) -> list[Marked]:
    last = max(index for index, cell in enumerate(row.cells) if cell.text)
    return list(row.cells[: last + 1])
