"""Shows a file's content items, each with the row that it matched."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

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


@dataclass(frozen=True)
class Fault:
    severity: str
    rule: str
    message: str
    requirement: str


@dataclass(frozen=True)
class Node:
    position: str | None
    """Such as "1.7.1"; None for a sequence of content items outside a report."""
    item: str
    row: str | None
    faults: tuple[Fault, ...]
    children: tuple[Node, ...]


@dataclass(frozen=True)
class Content:
    name: str
    is_forced: bool
    """The report does not name this root template, and was held against it all the same."""
    trees: tuple[Node, ...]


def content_of(source: str | bytes, name: str, subject: Subject, options: Options) -> Content:
    """As `iodc check` reads it. A report that does not use a root template is held against it."""
    used = [each for each in _checked(source, name, options) if _uses(each, subject)]
    is_forced = subject.is_root and not used
    if is_forced:
        checked = _checked(source, name, replace(options, template=subject.id))
        used = [each for each in checked if each.tree.is_report]
    return Content(name, is_forced, tuple(map(_tree, used)))


def content_lines(content: Content, subject: Subject) -> list[str]:
    name = content.name
    if not content.trees:
        rows = "of" if subject.kind == "TID" else "that names"
        return [f"{name}: no content item is in a row {rows} {subject.kind} {subject.id}."]
    forced = f"{name} does not name TID {subject.id}. With `--template {subject.id}`:"
    return [forced if content.is_forced else f"{name}:", *_lines(content.trees, "  ")]


def _lines(nodes: Sequence[Node], indent: str) -> Iterator[str]:
    for node in nodes:
        yield indent + (f"{node.position} {node.item}  => {node.row}" if node.row else node.item)
        for fault in node.faults:
            yield f"{indent}  ! {fault.severity}[{fault.rule}] {fault.message} {fault.requirement}"
        yield from _lines(node.children, f"{indent}  ")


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


def _tree(checked: Checked) -> Node:
    wording = checked.wording
    matches = {each.item: each for outcome in checked.outcomes for each in outcome.matches()}
    faults: defaultdict[ContentItem, tuple[Fault, ...]] = defaultdict(tuple)
    for outcome in checked.outcomes:
        for fault, doubt in outcome.faults():
            entry = wording.entry(fault, doubt)
            own = Fault(entry.rule.severity, entry.rule.id, entry.message, entry.requirement)
            faults[fault.item] += (own,)

    def node(item: ContentItem) -> Node:
        below = faults[item], tuple(map(node, item.children))
        if item.parent is None and not item.tree.is_report:
            return Node(None, wording.item(item), None, *below)
        concept = f" {wording.concept(item)}" if item.concept else ""
        target = f" to {item.target.position}" if item.target else ""
        words = f"{wording.form(item)}{concept}{target}"
        return Node(item.position, words, _row(matches.get(item)), *below)

    return node(checked.tree.root)


def _row(match: Match | None) -> str:
    if match is None:
        return "not checked against a template"
    return "in no row" if match.slot is None else " > ".join(each.name for each in match.slot.way)
