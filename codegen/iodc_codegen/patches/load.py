"""Reads a patch file, and refuses what is wrong whatever the edition."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from iodc_codegen.patches.dcmr import entries as dcmr
from iodc_codegen.patches.entries import FIELDS, REQUIRED
from iodc_codegen.patches.model import (
    OPEN,
    Change,
    ListChoice,
    ListKind,
    Patch,
    PatchKind,
    Target,
    TargetKind,
)
from iodc_codegen.schema.dcmr_yaml.parse import parse_code, parse_identifier, parse_row_number
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.load import yaml_files
from iodc_codegen.schema.parse_conditions import parse_formula
from iodc_codegen.schema.parse_rows import VALUE_KINDS
from iodc_codegen.schema.yaml_reader import Node, read_yaml

_KINDS: tuple[PatchKind, ...] = get_args(PatchKind)
_GROUP_LISTS: tuple[ListKind, ...] = ("codes", "includes")
_NEIGHBOURS = ("occurrence", "after")
_TARGETS: Mapping[TargetKind, tuple[str, tuple[str, ...]]] = {
    "keyword": ("table", ("within", *_NEIGHBOURS, "values", "position", "when")),
    "include": ("table", ("within", *_NEIGHBOURS)),
    "module": ("iod", _NEIGHBOURS),
    "macro": ("iod", _NEIGHBOURS),
    "table": ("", ()),
    "iod": ("", ()),
    "dictionary": ("", ()),
    "sop_class": ("", ()),
    "uid": ("", ()),
    "rule": ("", ("about", "occurrence")),
    "fact": ("", ()),
    "row": ("template", ("within", "after")),
    "template": ("", ()),
    "context_group": ("", ("values",)),
    "code": ("", ()),
}
"""For each kind of target, the key that names its owner, and its optional keys."""


def load_patches(folder: Path | str) -> tuple[Patch, ...]:
    """In the order in which they apply: later editions by age, then the rest by name."""
    patches = map(load_patch, yaml_files(folder))
    return tuple(sorted(patches, key=lambda patch: (not patch.edition, patch.edition)))


def load_patch(path: Path | str) -> Patch:
    return parse_patch(Path(path).stem, read_yaml(path))


def parse_patch(id_: str, root: Node) -> Patch:
    fields = root.document(
        ("kind", "title", "changes"),
        ("against", "adopted", "edition", "editions", "evidence", "unsettled"),
    )
    kind = fields["kind"].choice(_KINDS, "kind of patch")
    if kind == "correction" and not ("evidence" in fields and fields["evidence"].text().strip()):
        raise fields["kind"].error("a correction needs 'evidence': why the text is wrong")
    if (kind == "edition") != ("edition" in fields) or (
        kind == "edition" and "against" not in fields
    ):
        raise fields["kind"].error("'kind: edition', 'against' and 'edition' go together")
    if kind == "edition" and fields["edition"].text() in ("", fields["against"].text()):
        raise fields["edition"].error("'edition' needs another name than 'against' has")
    adopted = "adopted" in fields and fields["adopted"].boolean()
    if adopted and "against" not in fields:
        raise fields["adopted"].error("'adopted' needs 'against': the edition that was amended")
    if "unsettled" in fields and (points := fields["unsettled"].one_or_more()):
        raise points[0].error(
            f"this is a draft: settle each point under 'unsettled' ({len(points)} left), "
            f"then delete it; the first is {quote(points[0].text())}"
        )
    _refuse_open(fields["changes"])
    changes = [part for node in fields["changes"].items() for part in _split(_change(node))]
    if not changes and kind != "edition":
        raise fields["changes"].error("the patch has no changes")
    editions = fields["editions"].one_or_more() if "editions" in fields else []
    return Patch(
        id_,
        kind,
        fields["title"].text(),
        tuple(sorted(changes, key=lambda change: not _declares_a_name(change))),
        root.place,
        fields["against"].text() if "against" in fields else "",
        adopted,
        tuple(edition.text() for edition in editions),
        fields["edition"].text() if "edition" in fields else "",
    )


def _refuse_open(node: Node) -> None:
    if node.value == OPEN:
        raise node.error(f"the draft left this open; fill in the {OPEN!r}")
    if not isinstance(node.value, str):
        for inner in node.value.values() if isinstance(node.value, dict) else node.value:
            _refuse_open(inner)


def _declares_a_name(change: Change) -> bool:
    """These go first: a proposal amends PS3.6 after the rows that use the new attribute."""
    return change.old is None and change.target.kind in ("dictionary", "fact")


def _change(node: Node) -> Change:
    kind = next((kind for kind in _TARGETS if kind in node.entries()), None)
    if kind is None:
        node.fields((), (*_TARGETS, "old", "new", "note"))
        raise node.error(f"say what changes, with one of {', '.join(_TARGETS)}")
    owner, optional = _TARGETS[kind]
    fields = node.fields((*filter(None, [owner]), kind, "old", "new"), (*optional, "note"))
    target = Target(
        kind,
        _name(fields[kind]),
        _name(fields[owner]) if owner else "",
        tuple(map(_name, fields["within"].one_or_more())) if "within" in fields else (),
        fields["occurrence"].integer(1) if "occurrence" in fields else None,
        _name(fields["about"]) if "about" in fields else "",
    )
    if target.in_dcmr:
        _check_numbers(fields)
    if "values" in fields:
        choice = _list(fields, _GROUP_LISTS if target.in_dcmr else VALUE_KINDS)
        return Change(target, fields["old"], fields["new"], node.place, values=choice)
    for key in fields.keys() & {"position", "when"}:
        raise fields[key].error(f"{key!r} chooses a list of values, so it needs 'values'")
    after = _name(fields["after"]) if "after" in fields else None
    change = Change(
        target, _side(fields["old"], kind), _side(fields["new"], kind), node.place, after
    )
    _check_sides(change, node)
    return change


def _name(node: Node) -> str:
    if not node.text().isprintable():
        raise node.error(f"{quote(node.text())} cannot be a name")
    return node.text()


def _check_numbers(fields: Mapping[str, Node]) -> None:
    for key in ("template", "context_group"):
        if key in fields:
            parse_identifier(fields[key])
    for key in ("row", "within", "after"):
        if key in fields and (key, fields[key].value) != ("after", "start"):
            parse_row_number(fields[key])
    if "values" in fields:
        is_codes = fields["values"].choice(_GROUP_LISTS, "kind of list") == "codes"
        for item in (*fields["old"].items(), *fields["new"].items()):
            (parse_code if is_codes else parse_identifier)(item)


def _list(fields: Mapping[str, Node], kinds: Sequence[ListKind]) -> ListChoice:
    old, new = ({item.text() for item in fields[side].items()} for side in ("old", "new"))
    if old == new:
        raise fields["new"].error("'old' and 'new' hold the same values")
    return ListChoice(
        fields["values"].choice(kinds, "kind of list"),
        fields["position"].integer(1) if "position" in fields else None,
        parse_formula(fields["when"]) if "when" in fields else None,
    )


def _side(node: Node, kind: TargetKind) -> Node | None:
    if isinstance(node.value, str):
        node.choice(("absent",), "word")
        return None
    node.fields((), FIELDS[kind])
    return node


def _check_sides(change: Change, node: Node) -> None:
    if change.old is None and change.new is None:
        raise node.error("'old' and 'new' are both absent")
    whole = change.old is None or change.new is None
    if not whole and not change.keys:
        raise node.error("'old' and 'new' are both empty")
    kind = change.target.kind
    for side in (change.old, change.new):
        if side:
            side.fields(
                [key for key in REQUIRED[kind] if whole or key in change.keys], FIELDS[kind]
            )
            if change.target.in_dcmr:
                (dcmr.build if whole else dcmr.partial)(change.target, side)


def _split(change: Change) -> Iterator[Change]:
    """`replaced_by` is a change of its own, since an edition holds the rest without it."""
    if change.old and change.new and change.keys > {"replaced_by"}:
        for keys in (change.keys - {"replaced_by"}, {"replaced_by"}):
            old, new = (
                replace(side, value={k: v for k, v in side.entries().items() if k in keys})
                for side in (change.old, change.new)
            )
            yield replace(change, old=old, new=new)
    else:
        yield change
