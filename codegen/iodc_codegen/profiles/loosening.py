"""Refuses a profile's row that asks for less than the standard, or for the opposite."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import get_args

from iodc_codegen.analysis.comparison.differences import Effect
from iodc_codegen.analysis.comparison.judge import Judge
from iodc_codegen.analysis.comparison.presence import Guarded, compare_presence
from iodc_codegen.analysis.comparison.rows import compare_counts
from iodc_codegen.analysis.comparison.value_lists import refusal
from iodc_codegen.analysis.rows import AttributeRow, Row
from iodc_codegen.conditions.nodes import TRUE
from iodc_codegen.profiles.definitions import Definition, binding_type, certain_type
from iodc_codegen.profiles.draft import Draft, some
from iodc_codegen.schema.dump_rows import dump_item_count
from iodc_codegen.schema.model import Attribute, AttributeType, Condition, ModuleUse, Usage
from iodc_codegen.schema.yaml_reader import Node


def loosened_levels(draft: Draft, row: Row) -> list[str]:
    """The standard's Types, or usages, than which the row's asks less and nothing more.

    Conditions are taken as one and the same, since the standard's own still holds.
    """
    analysis, level = draft.analysis, row.presence.level
    shared = Condition("fact(the_condition)", "True")
    rows: dict[str, Row]
    if isinstance(row, AttributeRow):
        plain = [Attribute(row.name, each, shared) for each in get_args(AttributeType)]
        rows = {each.type: draft.meaning(each) for each in plain}
    else:
        rows = {u: analysis.use(ModuleUse(row.name, "", u, shared), "") for u in get_args(Usage)}
    judge, asked = Judge(analysis, analysis), Guarded(rows[level])
    effects = {each: compare_presence(judge, Guarded(rows[each]), asked).effect for each in rows}
    return [each for each, effect in effects.items() if effect is Effect.LOOSER]


def check_row(
    draft: Draft, row: AttributeRow, node: Node, standard: Mapping[str, Sequence[Definition]]
) -> None:
    """`standard` has the attribute's rows for each IOD or table that the profile's row is for.

    What loosens them all is refused. What loosens only some is said, and has no effect there.
    """
    fields = node.entries()
    loosened = loosened_levels(draft, row) if "type" in fields else []
    places: dict[tuple[str, str, str], list[str]] = {}
    for owner, definitions in standard.items():
        for fault in _faults(row, fields, definitions, loosened):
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
            f"the standard's own condition on {row.name} still holds in {some(conditional)}, "
            "also where it forbids the attribute",
        )
    if any(listed.kind == "defined" for listed in row.value_lists):
        draft.note(
            node, "these Defined Terms are checked beside the standard's, not in their place"
        )


def _faults(
    row: AttributeRow,
    fields: Mapping[str, Node],
    definitions: Sequence[Definition],
    loosened: Sequence[str],
) -> list[tuple[str, str, str]]:
    """For each: the YAML key, what the profile asks, and what the standard does."""
    faults = []
    type_, presence = binding_type(definitions), row.presence
    if type_ in loosened:
        faults.append(("type", f"Type {presence.level}", f"gives {row.name} Type {type_}"))
    elif certain_type(definitions) in ("1", "2"):
        if row.requirement("forbidden"):
            faults.append(("forbidden_if", "forbidding it", f"requires {row.name}"))
        elif not presence.otherwise.always:
            asked = "a condition without 'otherwise: allowed'"
            faults.append(("required_if", asked, f"always requires {row.name}"))
    for listed in row.value_lists:
        for value in listed.values if listed.kind == "enumerated" else ():
            refusals = (refusal(d.row, listed.kind, listed.position, value) for d in definitions)
            if _binds(definitions, [each.formula == TRUE for each in refusals]):
                key = "enumerated" if "enumerated" in fields else "value_sets"
                faults.append((key, f"the value {value!r}", "does not enumerate it"))
    if row.items:
        wider = [
            Effect.LOOSER in compare_counts(d.row.items, row.items).effect for d in definitions
        ]
        if _binds(definitions, wider):
            limit = definitions[wider.index(True)].row.items or row.items
            asked = f"'items: {dump_item_count(row.items)}'"
            faults.append(("items", asked, f"has {dump_item_count(limit)}"))
    return faults


def _binds(definitions: Sequence[Definition], objects: Sequence[bool]) -> bool:
    pairs = zip(definitions, objects, strict=True)
    return all(objects) or any(each.certain and objection for each, objection in pairs)
