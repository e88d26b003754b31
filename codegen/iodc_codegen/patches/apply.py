"""Tries, applies and reverts a patch."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from iodc_codegen.patches.compare import same, written_alike
from iodc_codegen.patches.dcmr.lists import edit_group
from iodc_codegen.patches.entries import CONDITION, FIELDS, build, dump, overlay
from iodc_codegen.patches.integrity import check_result
from iodc_codegen.patches.locate import find, put, why_absent
from iodc_codegen.patches.model import Change, Entry, Outcome, Patch, State, Trial
from iodc_codegen.patches.value_lists import edit_list
from iodc_codegen.schema.dcmr.model import ContextGroup
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Attribute, Schema
from iodc_codegen.schema.yaml_reader import Node
from iodc_codegen.schema.yaml_writer import to_yaml

_SHOWN_LINES = 12
_PARTS = {"sop_class": "PS3.4", "dictionary": "PS3.6", "uid": "PS3.6"}


def try_patch(schema: Schema, patch: Patch) -> Trial:
    """Tells for each change how it stands. A patch applies whole or not at all."""
    if patch.edition:
        return _try_edition(schema, patch)
    if patch.editions and schema.edition not in patch.editions:
        problem = f"the patch is for {', '.join(patch.editions)}, not for {schema.edition}"
        return Trial(
            (Outcome(patch.changes[0].target, patch.place, "conflicting", problem),), schema
        )
    # Editions are named by year and letter, so their names sort by age.
    return _try(schema, patch.changes, outdated=patch.adopted and schema.edition > patch.against)


def apply_patch(schema: Schema, patch: Patch) -> Schema:
    """The patched schema. Raises `SchemaError` with the place unless the patch is applicable."""
    trial = try_patch(schema, patch)
    if trial.state == "already in the edition":
        raise SchemaError(patch.place, f"edition {schema.edition} already holds every change")
    return _accepted(trial, "does not apply")


def revert_patch(schema: Schema, patch: Patch) -> Schema:
    """The schema as it was before the patch. Raises `SchemaError` if it has changed since."""
    trial = _try(schema, [change.reversed() for change in reversed(patch.changes)])
    if trial.state == "already in the edition":
        raise SchemaError(patch.place, f"edition {schema.edition} holds none of the changes")
    reverted = _accepted(trial, "cannot be reverted")
    return replace(reverted, edition=patch.against) if patch.edition else reverted


def before_and_after(schema: Schema, patch: Patch) -> tuple[Schema, Schema]:
    """The schema with the patch's old sides and with its new ones, whatever it has there now."""
    for change in reversed(patch.changes):
        # What an edition does not have yet is as the old side wants it.
        if change.old is not None or _is_there(schema, change):
            schema = put(schema, change, _changed(schema, change.reversed(), find(schema, change)))
    return schema, _accepted(_try(schema, patch.changes), "does not apply")


def annotate(schema: Schema, patch: Patch) -> Schema:
    """Takes from a proposal only what replaces the attributes that this edition has retired."""
    for change in patch.changes:
        element = schema.dictionary.get(change.target.name)
        if change.is_annotation and element and element.retired:
            schema = _try(schema, [change]).schema
    return schema


def update_older_parts(schema: Schema, patch: Patch) -> Trial:
    """Once PS3.3 has caught up with an edition's patch, a part that was kept may not have.

    Each change is made or refused on its own.
    """
    outcomes: list[Outcome] = []
    for change in patch.changes:
        if (_edition_of(schema, change) or patch.edition) < patch.edition:
            trial = _try(schema, [change])
            schema = trial.schema
            outcomes += trial.outcomes
    return Trial(tuple(outcomes), schema)


def _edition_of(schema: Schema, change: Change) -> str:
    """That of the target's part. Empty for PS3.3, and if the schema does not say."""
    part = "PS3.16" if change.target.in_dcmr else _PARTS.get(change.target.kind, "")
    return schema.parts.get(part, "")


def _try_edition(schema: Schema, patch: Patch) -> Trial:
    """Only the edition that it starts from becomes the one that it names."""
    whole = Outcome(f"edition {patch.edition}", patch.place, "applicable")
    if schema.edition == patch.edition:
        return Trial((replace(whole, state="already in the edition"),), schema)
    if schema.edition != patch.against:
        problem = f"the patch is for {patch.against}, not for {schema.edition}"
        state: State = "superseded" if schema.edition > patch.edition else "conflicting"
        return Trial((replace(whole, state=state, problem=problem),), schema)
    trial = _try(schema, patch.changes)
    # A part that is as late as the patch speaks for itself where the two disagree.
    kept = [
        change
        for change, outcome in zip(patch.changes, trial.outcomes, strict=True)
        if not (outcome.problem and _edition_of(schema, change) >= patch.edition > patch.against)
    ]
    if len(kept) < len(patch.changes):
        trial = _try(schema, kept)
    if trial.state == "conflicting":
        return trial
    return Trial((whole, *trial.outcomes), replace(trial.schema, edition=patch.edition))


def _accepted(trial: Trial, refusal: str) -> Schema:
    if trial.state == "applicable":
        return trial.schema
    first, *others = trial.decisive
    problem = f"the patch {refusal} ({trial.state}): {first.target}: {first.problem}"
    raise SchemaError(first.place, "\n".join([problem, *map(str, others)]))


def _try(schema: Schema, changes: Iterable[Change], *, outdated: bool = False) -> Trial:
    outcomes, made, patched = [], [], schema
    refused: State = "superseded" if outdated else "conflicting"
    for change in changes:
        outcome = Outcome(change.target, change.place, "already in the edition")
        try:
            stepped = _step(patched, change)
        except SchemaError as error:
            place = error.place or change.place
            outcome = replace(outcome, place=place, state=refused, problem=error.problem)
        else:
            if stepped is not patched and not outdated:
                patched, outcome = stepped, replace(outcome, state="applicable")
                made.append(change)
            elif stepped is not patched and not change.is_annotation:
                problem = f"edition {schema.edition} is later, and does not keep this change"
                outcome = replace(outcome, state=refused, problem=problem)
        outcomes.append(outcome)
    trial = Trial(tuple(outcomes), schema)
    if trial.state != "applicable":
        return trial
    if faults := {fault.target: fault for fault in check_result(patched, made)}:
        return Trial(tuple(faults.get(outcome.target, outcome) for outcome in outcomes), schema)
    return replace(trial, schema=patched)


def _step(schema: Schema, change: Change) -> Schema:
    """The schema with the change: the same object if it has the change already."""
    entry = find(schema, change)
    if change.values:
        changed = _changed(schema, change, entry)
        return schema if changed == entry else put(schema, change, changed)
    # A change that only rewords fits on both sides, and is made unless its wording is there.
    if _fits(schema, change, entry, change.new, literally=True):
        return schema
    if _fits(schema, change, entry, change.old):
        return put(schema, change, _changed(schema, change, entry))
    if _fits(schema, change, entry, change.new):
        return schema
    if entry is None:
        raise _absent(schema, change)
    raise SchemaError(change.place, _mismatch(change, entry))


def _changed(schema: Schema, change: Change, entry: Entry | None) -> Entry | None:
    if change.new is None:
        return None
    if change.old is None:
        return build(schema, change.target, change.new)
    if entry is None:
        raise _absent(schema, change)
    if change.values and isinstance(entry, Attribute):
        return edit_list(schema, entry, change, change.values)
    if change.values and isinstance(entry, ContextGroup):
        return edit_group(entry, change)
    return overlay(schema, change.target, entry, change.new, change.keys)


def _fits(
    schema: Schema,
    change: Change,
    entry: Entry | None,
    side: Node | None,
    *,
    literally: bool = False,
) -> bool:
    if entry is None or side is None:
        return entry is None and side is None
    try:
        stated = overlay(schema, change.target, entry, side, _compared(change))
        return (
            written_alike(entry, stated)
            if literally
            else same(schema, change.target, entry, stated)
        )
    except SchemaError:
        return False


def _compared(change: Change) -> frozenset[str]:
    """An entry that is stated whole states its whole condition, if by silence."""
    if change.old is None or change.new is None:
        return change.keys | (CONDITION.keys() & FIELDS[change.target.kind].keys())
    return change.keys


def _is_there(schema: Schema, change: Change) -> bool:
    try:
        return find(schema, change) is not None
    except SchemaError:
        return False


def _absent(schema: Schema, change: Change) -> SchemaError:
    return SchemaError(change.place, f"it is not there{why_absent(schema, change)}")


def _mismatch(change: Change, entry: Entry) -> str:
    fields = FIELDS[change.target.kind]
    stated = {fields[key] for key in _compared(change)} | {"type", "usage", "requirement"}
    found = {key: value for key, value in dump(entry).items() if fields.get(key) in stated}
    lines = to_yaml(found).splitlines() or ["(none of these keys)"]
    shown = lines[:_SHOWN_LINES] + ["..."] * (len(lines) > _SHOWN_LINES)
    return "\n    ".join(["neither 'old' nor 'new' fits what is there:", *shown])
