"""Finds the templates that apply to a data set, and reports its faults against them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from types import ModuleType
from typing import NamedTuple

from iodc.codes.library import id_of
from iodc.errors import IodcError
from iodc.item import Item
from iodc.log import Log
from iodc.privacy import HIDDEN
from iodc.runtime.pointers import items_of
from iodc.runtime.tables import TemplateUse
from iodc.templates import rules
from iodc.templates.items import CONTENT, TEMPLATE, ContentItem, Path, Tree
from iodc.templates.layout import Templates, templates_of
from iodc.templates.messages import Wording
from iodc.templates.outcome import Outcome, of_container, of_items

_TID = re.compile(r"(?:TID)?[ _-]*0*([0-9]{1,8}[A-Z]?)")
_PRIVATE = re.compile(r"(?:TID +)?([A-Z0-9]+_[A-Z0-9_]+)")
_OF_A_PROFILE = "Profile "
"""Begins the section of a use that a profile added."""


class Checked(NamedTuple):
    tree: Tree
    outcomes: Sequence[Outcome]
    wording: Wording


def find_template(package: ModuleType, name: object) -> str:
    """The TID that a user means by "1500", "TID 1500" or "99ACME_1"."""
    if not getattr(package, "HAS_CODES", False):
        raise IodcError("these validators have no templates; compile them again")
    text = str(name).strip().upper()
    match = _TID.fullmatch(text) or _PRIVATE.fullmatch(text)
    templates = templates_of(package)
    template = templates.get(match[1]) if match else None
    if template is None:
        raise IodcError(f"there is no template {name!r}; name one as in 1500 or 'TID 1500'")
    if not any(slot.value_type == "CONTAINER" for slot in templates.level(template).slots):
        raise IodcError(f"TID {template.id} {template.name} cannot be the root of a report")
    return template.id


def check_report(
    package: ModuleType,
    root: Item,
    uses: Sequence[TemplateUse],
    log: Log,
    named: str | None = None,
    list_unknown: bool = False,
) -> Checked:
    templates = templates_of(package)
    tree = Tree(templates.library, root, root, (), CONTENT, is_bare=True)
    is_titled = tree.root.concept and templates.titled(tree.root.concept)
    if named or is_titled or any(not use.way for use in uses) or _names_a_template(root):
        tree = Tree(templates.library, root, root, (), CONTENT)
    of_root = [use for use in uses if not use.way]
    demands = [use for use in of_root if use.section.startswith(_OF_A_PROFILE)]
    standard = [use for use in of_root if use not in demands]
    outcome = _of_root(tree.root, standard, named, templates, log)
    outcomes = [] if outcome is None else [outcome]
    if not named:
        outcomes = _with_profiles(tree.root, outcomes, demands, templates)
    is_private = tree.root.declared is not None and tree.root.declared[0] not in ("", "DCMR")
    if not outcomes and (list_unknown or is_private):
        lead = "the report names a private template, so " * is_private
        message = f"{lead}the content was checked against no template; --template names one"
        log.add(rules.NO_TEMPLATE, (), TEMPLATE, message)
    # A profile's template frees no container below it from the one that it names.
    waiting = list(
        _unread(outcome) if outcome and not outcome.template.source else tree.root.children
    )
    for item in waiting:
        inner = _as_declared(item, templates, log) if TEMPLATE in item.elements else None
        outcomes += [inner] if inner else []
        waiting += _unread(inner) if inner else item.children
    if templates.has_private:
        waiting = list(tree.root.children)
        for item in waiting:
            inner = _as_private(item, templates) if TEMPLATE in item.elements else None
            outcomes += [inner] if inner else []
            waiting += item.children
    return _reported(tree, CONTENT, outcomes, log)


def check_sequences(
    package: ModuleType, root: Item, use: TemplateUse, log: Log
) -> Iterator[Checked]:
    """An empty sequence is for its Type to judge."""
    templates = templates_of(package)
    for path, holder in _holders(root, use.way[:-1], ()):
        if items_of(holder, use.way[-1]):
            tree = Tree(templates.library, root, holder, path, use.way[-1])
            found = filter(None, map(templates.get, use.templates))
            outcomes = [of_items(tree.root, each, templates) for each in found]
            # A template that is only suggested, and takes none of the items, is not in use.
            outcomes = [each for each in outcomes if use.binds or _is_in_use(each)]
            best = sorted(outcomes, key=lambda each: each.badness)[:1]
            doubt = "" if use.binds else f"{use.section} does not demand this template here"
            yield _reported(tree, use.way[-1], [replace(e, doubt=doubt) for e in best], log)


def check_content(package: ModuleType, elements: Item, tid: str, log: Log) -> Checked:
    """Holds the items of a Content Sequence against the outermost rows of any template."""
    templates = templates_of(package)
    template = templates.get(tid)
    if template is None:
        raise IodcError(f"there is no template {tid!r}")
    tree = Tree(templates.library, elements, elements, (), CONTENT)
    return _reported(tree, CONTENT, [of_items(tree.root, template, templates)], log)


def _of_root(
    root: ContentItem, uses: list[TemplateUse], named: str | None, templates: Templates, log: Log
) -> Outcome | None:
    demanded = [named] if named else [id_ for use in uses if use.binds for id_ in use.templates]
    if demanded:
        return _best(root, demanded, templates)
    if root.declared is not None:
        return _as_declared(root, templates, log)
    titled = templates.titled(root.concept) if root.concept else ()
    suggested = [id_ for use in uses for id_ in use.templates if id_ in titled] or titled
    best = _best(root, suggested, templates)
    doubt = "the report names no template, and its title only suggests TID"
    return best and replace(best, doubt=f"{doubt} {best.template.id}")


def _with_profiles(
    root: ContentItem, found: list[Outcome], demands: list[TemplateUse], templates: Templates
) -> list[Outcome]:
    """What the standard makes of the root stays. A profile's templates are checked beside it."""
    outcomes = found + list(filter(None, [_as_private(root, templates)]))
    for use in demands:
        if any(each.template.id in use.templates and not each.doubt for each in outcomes):
            continue
        if best := _best(root, use.templates, templates):
            outcomes.append(
                best if best.template.source else replace(best, demanded_by=use.section)
            )
    return outcomes


def _as_private(item: ContentItem, templates: Templates) -> Outcome | None:
    template = templates.get(id_of(*item.declared)) if item.declared else None
    return of_container(item, template, templates) if template and template.source else None


def _best(item: ContentItem, ids: Sequence[str], templates: Templates) -> Outcome | None:
    found = (of_container(item, each, templates) for each in filter(None, map(templates.get, ids)))
    outcomes = list(filter(None, found))
    return min(outcomes, key=lambda e: e.badness) if outcomes[1:] else next(iter(outcomes), None)


def _as_declared(item: ContentItem, templates: Templates, log: Log) -> Outcome | None:
    resource, identifier = item.declared or ("", "")
    if resource != "DCMR" or not identifier:
        return None
    # The form of the identifier is for a rule of PS3.3 to judge.
    match = _TID.fullmatch(identifier.upper())
    template = templates.get(match[1]) if match else None
    outcome = of_container(item, template, templates) if template else None
    if outcome is None:
        name = f"TID {match[1]}" if match and len(match[1]) < 7 else HIDDEN
        why = "does not begin with such an item" if template else "is not in this edition"
        message = f"item {item.position} names {name}, which {why}; it was not checked against it"
        log.add(rules.UNKNOWN_TEMPLATE, item.path, TEMPLATE, message)
    return outcome


def _names_a_template(item: Item) -> bool:
    return TEMPLATE in item or any(map(_names_a_template, items_of(item, CONTENT)))


def _unread(outcome: Outcome) -> Iterator[ContentItem]:
    """The items at which the template ends. They may name templates of their own."""
    for match in outcome.matches():
        if match.slot is None:
            yield match.item
        elif match.inner is None:
            yield from match.item.children


def _is_in_use(outcome: Outcome) -> bool:
    return any(each.slot is not None for each in outcome.reading.matches)


def _holders(item: Item, way: Sequence[int], path: Path) -> Iterator[tuple[Path, Item]]:
    if not way:
        yield path, item
        return
    for number, inner in enumerate(items_of(item, way[0]), 1):
        yield from _holders(inner, way[1:], (*path, (way[0], number)))


def _reported(tree: Tree, sequence: int, outcomes: Sequence[Outcome], log: Log) -> Checked:
    wording = Wording(log, sequence)
    said: set[object] = set()
    # Where two templates hold one item to the same row, the sure one speaks.
    for outcome in sorted(outcomes, key=lambda each: bool(each.doubt)):
        wording.slots.update((each.item, each.slot) for each in outcome.matches() if each.slot)
        own: set[object] = set()
        for fault, doubt in outcome.faults():
            entry = wording.entry(fault, doubt)
            if outcome.demanded_by:
                entry.message += f" ({outcome.demanded_by} demands TID {outcome.template.id})"
            if (key := (entry.path, entry.tag, entry.requirement)) not in said:
                own.add(key)
                log.record(entry)
        said |= own
    return Checked(tree, outcomes, wording)
