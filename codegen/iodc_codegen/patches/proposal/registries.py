"""Drafts the rows of the data dictionary and of the list of SOP classes."""

from __future__ import annotations

import re

from iodc_codegen.patches.elements import VM, VRS
from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal import cells
from iodc_codegen.patches.proposal.document import Line
from iodc_codegen.patches.proposal.marks import Mark, Marked
from iodc_codegen.patches.proposal.patch_draft import PatchDraft, Side, by_name
from iodc_codegen.schema.dump_rows import dump_element
from iodc_codegen.schema.model import DataElement

_UID = re.compile(r"[0-9]+(?:\.[0-9]+){3,}")


def is_element(row: Line) -> bool:
    return len(row.cells) >= 4 and cells.is_tag(row.cells[0])


def is_sop_class(row: Line) -> bool:
    return len(row.cells) >= 3 and bool(_UID.fullmatch(row.cells[1].text))


def note_element(patch: PatchDraft, row: Line) -> None:
    """The tables come first in a proposal, and need what its dictionary says."""
    element = _element(patch, row, Mark.REMOVED)
    if element.tag:
        patch.elements.setdefault(element.tag, element)
        if element.retired:
            patch.shown_retired.add(element.tag)


def draft_element(patch: PatchDraft, row: Line) -> None:
    old, new = _element(patch, row, Mark.ADDED), _element(patch, row, Mark.REMOVED)
    keyword = new.keyword or old.keyword
    target: Side = {"dictionary": keyword}
    known = patch.schema.dictionary.get(keyword)
    mark = cells.presence(list(row.cells[:2]))
    if mark is Mark.REMOVED:
        patch.change(row.number, target, _keys(old), None)
    elif mark is not Mark.NONE:
        patch.change(row.number, target, None, _keys(new))
        if mark is Mark.BOLD:
            patch.ask(row.number, f"{keyword} is bold but not underlined: confirm that it is new")
        if not known and not _has_keyword(row):
            patch.ask(row.number, f"the row has no keyword: confirm {keyword}")
    elif known is None:
        patch.ask(row.number, f"{keyword} is not marked as new, but the edition lacks it")
    else:
        _draft_differences(patch, row, known, _keys(old), _keys(new))
    if OPEN in _keys(new if mark is not Mark.REMOVED else old).values():
        patch.ask(row.number, f"cannot read the VR or the VM of {keyword}")


def draft_sop_class(patch: PatchDraft, row: Line) -> None:
    name, uid, iod = row.cells[:3]
    mark = cells.presence([name, uid])
    if mark not in (Mark.ADDED, Mark.REMOVED):
        if row.changed or mark is Mark.BOLD:
            patch.ask(row.number, f"cannot tell what changes in the SOP class {uid.text}")
        return
    found = by_name(re.sub(r"\(.*", "", iod.in_one_line), patch.schema.iods.values())
    if len(found) != 1:
        patch.ask(row.number, f"cannot tell the IOD of the SOP class {uid.text}")
    side: Side = {"name": name.in_one_line, "iod": found[0] if len(found) == 1 else OPEN}
    old, new = (None, side) if mark is Mark.ADDED else (side, None)
    patch.change(row.number, {"sop_class": uid.text}, old, new)


def _draft_differences(
    patch: PatchDraft, row: Line, known: DataElement, old: Side, new: Side
) -> None:
    successor = patch.replacements.get(known.keyword)
    if new["retired"] and old["retired"] and (successor or not known.retired):
        old["retired"] = False
        if not (patch.edition_is_old and not known.retired):
            patch.ask(row.number, f"RET has no mark: confirm that this retires {known.keyword}")
    if successor and new["retired"] and not old["retired"]:
        new["replaced_by"] = successor
    for key in ("vr", "vm"):
        if old[key] == OPEN != new[key] and patch.edition_is_old:
            old[key] = _keys(known)[key]
        elif old[key] == OPEN != new[key]:
            patch.ask(row.number, f"the old {key.upper()} of {known.keyword} is lost")
        elif old[key] == new[key] != _keys(known)[key]:
            patch.ask(row.number, f"the {key.upper()} of {known.keyword} is not the edition's")
    patch.differences(row.number, {"dictionary": known.keyword}, old, new)


def _has_keyword(row: Line) -> bool:
    """Until 2009 the dictionary had no such column."""
    return not re.fullmatch(r"[A-Z]{2}(?:\s*(?:or)?\s*[A-Z]{2})*", row.cells[2].text)


def _element(patch: PatchDraft, row: Line, dropped: Mark) -> DataElement:
    shown = [cell.without(dropped) for cell in row.cells] + [Marked()] * 2
    tag = cells.tags(shown[0])
    name = shown[1].in_one_line
    known = patch.elements.get(tag.new or tag.old)
    keyword = known.keyword if known else _keyword(shown[2].text if _has_keyword(row) else name)
    vr, vm, *remarks = (cell.in_one_line for cell in shown[2 + _has_keyword(row) :])
    return DataElement(
        tag.new or tag.old,
        keyword if name else "",
        name,
        vr if all(each in VRS for each in vr.split(" or ")) else OPEN,
        vm if VM.fullmatch(vm) else OPEN,
        any(remark.startswith("RET") for remark in remarks),
    )


def _keyword(name: str) -> str:
    words = re.findall(r"[A-Za-z0-9]+", re.sub(r"['\u2019]s\b", "", name))
    return "".join(word[0].upper() + word[1:] for word in words)


def _keys(element: DataElement) -> Side:
    return {**dump_element(element), "retired": element.retired}
