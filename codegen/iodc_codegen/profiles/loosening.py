"""Refuses a profile's row that asks for less than the standard, or for the opposite."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from iodc_codegen.profiles.definitions import Definition, binding_type, certain_type
from iodc_codegen.profiles.draft import Draft, some
from iodc_codegen.schema.dump_rows import dump_item_count
from iodc_codegen.schema.model import Attribute, ItemCount, ValueSet
from iodc_codegen.schema.yaml_reader import Node

_LOOSENS = {"3": ("1", "1C", "2", "2C"), "2C": ("1", "1C", "2"), "2": ("1",), "1C": ("1",)}


def check_row(
    draft: Draft, row: Attribute, node: Node, standard: Mapping[str, Sequence[Definition]]
) -> None:
    """`standard` has the attribute's rows for each IOD or table that the profile's row is for.

    What loosens them all is refused. What loosens only some is said, and has no effect there.
    """
    fields = node.entries()
    places: dict[tuple[str, str, str], list[str]] = {}
    for owner, definitions in standard.items():
        for fault in _faults(row, fields, definitions):
            places.setdefault(fault, []).append(owner)
    for (key, asked, held), owners in places.items():
        at = fields.get(key, node)
        everywhere = {o for fault, found in places.items() if fault[1] == asked for o in found}
        if len(everywhere) == len(standard):
            raise at.error(
                f"{asked} would loosen the standard, which {held} in {some(owners)}; "
                "a profile can only tighten it, a patch can change it"
            )
        draft.note(at, f"{asked} has no effect in {some(owners)}, where the standard {held}")
    conditional = [owner for owner, found in standard.items() if "C" in binding_type(found)]
    if "type" in fields and conditional:
        draft.note(
            fields["type"],
            f"the standard's own condition on {row.keyword} still holds in {some(conditional)}, "
            "also where it forbids the attribute",
        )
    if any(listed.kind == "defined" for listed in row.value_sets):
        draft.note(
            node, "these Defined Terms are checked beside the standard's, not in their place"
        )


def _faults(
    row: Attribute, fields: Mapping[str, Node], definitions: Sequence[Definition]
) -> list[tuple[str, str, str]]:
    """For each: the YAML key, what the profile asks, and what the standard does."""
    faults = []
    type_ = binding_type(definitions)
    if "type" in fields and type_ in _LOOSENS.get(row.type, ()):
        faults.append(("type", f"Type {row.type}", f"gives {row.keyword} Type {type_}"))
    elif row.condition and certain_type(definitions) in ("1", "2"):
        if row.condition.forbidden_if != "False":
            faults.append(("forbidden_if", "forbidding it", f"requires {row.keyword}"))
        elif row.type.endswith("C") and row.condition.allowed_if != "True":
            asked = "a condition without 'otherwise: allowed'"
            faults.append(("required_if", asked, f"always requires {row.keyword}"))
    for listed in row.value_sets:
        for value in listed.values if listed.kind == "enumerated" else ():
            if _binds(definitions, [_excludes(each.row, listed, value) for each in definitions]):
                key = "enumerated" if "enumerated" in fields else "value_sets"
                faults.append((key, f"the value {value!r}", "does not enumerate it"))
    if row.items:
        narrower = [_exceeds(row.items, each.row.items) for each in definitions]
        if _binds(definitions, narrower):
            limit = definitions[narrower.index(True)].row.items or row.items
            asked = f"'items: {dump_item_count(row.items)}'"
            faults.append(("items", asked, f"has {dump_item_count(limit)}"))
    return faults


def _binds(definitions: Sequence[Definition], objects: Sequence[bool]) -> bool:
    pairs = zip(definitions, objects, strict=True)
    return all(objects) or any(each.certain and objection for each, objection in pairs)


def _excludes(standard: Attribute, asked: ValueSet, value: str | float) -> bool:
    return any(
        listed.kind == "enumerated"
        and listed.when == "True"
        and listed.position in (None, asked.position)
        and value not in listed.values
        for listed in standard.value_sets
    )


def _exceeds(asked: ItemCount, limit: ItemCount | None) -> bool:
    """An empty sequence is judged by its Type, so a least of 0 is as good as 1."""
    if limit is None:
        return False
    too_many = limit.most is not None and (asked.most is None or asked.most > limit.most)
    return too_many or max(asked.least, 1) < limit.least
