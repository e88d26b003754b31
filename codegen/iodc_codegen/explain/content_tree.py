"""Shows a file's content items, each with the row that it matched."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from iodc.checker import Checker
from iodc.content import check_templates
from iodc.errors import IodcError
from iodc.log import Log
from iodc.options import Options
from iodc.packages import submodule
from iodc.reading import UnreadableError, read
from iodc.templates.check import Checked
from iodc.templates.items import ContentItem, text_of
from iodc.templates.layout import Slot
from iodc.templates.matches import Match
from iodc_codegen.explain.templates import Subject

_SOP_CLASS_UID = 0x00080016


def explain_content(
    source: str | bytes, name: str, subject: Subject, options: Options
) -> list[str]:
    """As `iodc check` reads it. A report that does not use a root template is held against it."""
    checked = _checked(source, name, options)
    lead, used = f"{name}:", [each for each in checked if _uses(each, subject)]
    if subject.is_root and not used:
        checked = _checked(source, name, replace(options, template=subject.id))
        lead = f"{name} does not name TID {subject.id}. With `--template {subject.id}`:"
        used = [each for each in checked if each.tree.is_report]
    if not used:
        rows = "of" if subject.kind == "TID" else "that names"
        return [f"{name}: no content item is in a row {rows} {subject.kind} {subject.id}."]
    return [lead, *(line for each in used for line in _tree(each))]


def _checked(source: str | bytes, name: str, options: Options) -> list[Checked]:
    checker = Checker(options)
    log = Log(checker.dictionary, show_values=options.show_values)
    try:
        root = read(source, log).root
    except UnreadableError as error:
        raise IodcError(f"{name}: {error.finding.message}") from None
    iod = checker.package.SOP_CLASSES.get(text_of(root, _SOP_CLASS_UID))
    if iod is None:
        raise IodcError(f"{name}: its SOP class has no IOD")
    return check_templates(
        checker.package, submodule(checker.package, f"iods.{iod}").IOD, root, log, options
    )


def _uses(checked: Checked, subject: Subject) -> bool:
    def concerns(slot: Slot) -> bool:
        if subject.kind == "CID":
            return subject.id in (*slot.concept.groups, *slot.values.groups, *slot.units.groups)
        return any(each.owner.template.id == subject.id for each in slot.way)

    if subject.kind == "TID" and any(e.template.id == subject.id for e in checked.outcomes):
        return True
    return any(map(concerns, checked.wording.slots.values()))


def _tree(checked: Checked) -> Iterator[str]:
    matches = {each.item: each for outcome in checked.outcomes for each in outcome.matches()}
    faults: defaultdict[ContentItem, list[str]] = defaultdict(list)
    for outcome in checked.outcomes:
        for fault, doubt in outcome.faults():
            entry = checked.wording.entry(fault, doubt)
            rule = entry.rule
            faults[fault.item].append(
                f"{rule.severity}[{rule.id}] {entry.message} {entry.requirement}"
            )
    yield from _items([checked.tree.root], checked, matches, faults, "  ")


def _items(
    items: Sequence[ContentItem],
    checked: Checked,
    matches: Mapping[ContentItem, Match],
    faults: Mapping[ContentItem, list[str]],
    indent: str,
) -> Iterator[str]:
    wording = checked.wording
    for item in items:
        if item.parent is None and not item.tree.is_report:
            yield indent + wording.item(item)
        else:
            concept = f" {wording.concept(item)}" if item.concept else ""
            target = f" to {item.target.position}" if item.target else ""
            row = _row(matches.get(item))
            yield f"{indent}{item.position} {wording.form(item)}{concept}{target}  => {row}"
        yield from (f"{indent}  ! {each}" for each in faults.get(item, ()))
        yield from _items(item.children, checked, matches, faults, f"{indent}  ")


def _row(match: Match | None) -> str:
    if match is None:
        return "not checked against a template"
    return "in no row" if match.slot is None else " > ".join(each.name for each in match.slot.way)
