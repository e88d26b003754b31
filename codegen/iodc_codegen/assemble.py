"""Puts together the imported standard and all that people wrote about it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from iodc_codegen.patches.apply import annotate, apply_patch, try_patch
from iodc_codegen.patches.load import load_patch, load_patches
from iodc_codegen.patches.stale import Stale, fit_readings, fit_rules
from iodc_codegen.schema import load
from iodc_codegen.schema.instance_rules import load_instance_rules
from iodc_codegen.schema.model import Schema

__all__ = ["Assembled", "Stale", "assemble", "assemble_standard"]


@dataclass(frozen=True)
class Assembled:
    schema: Schema
    stale: tuple[Stale, ...]
    """The readings, rules and patches of the schema folder that do not apply to this edition."""
    notes: tuple[str, ...] = ()
    """What the authors of the given patches and profiles should know."""


def assemble(
    schema_dir: Path | str | None = None,
    *,
    patches: Iterable[Path | str] = (),
    profiles: Iterable[Path | str] = (),
) -> Assembled:
    """A schema folder, by default the shipped one, with these files laid on it in order."""
    folder = load.schema_folder() if schema_dir is None else Path(schema_dir)
    standard = load.load_standard(folder / "standard")
    return assemble_standard(standard, folder, patches=patches, profiles=profiles)


def assemble_standard(
    standard: Schema,
    schema_dir: Path | str | None = None,
    *,
    patches: Iterable[Path | str] = (),
    profiles: Iterable[Path | str] = (),
) -> Assembled:
    """As `assemble`, with an imported standard in place of the folder's own."""
    folder = load.schema_folder() if schema_dir is None else Path(schema_dir)
    schema = replace(
        standard,
        facts=load.load_facts(folder / "facts.yaml"),
        rules=load.load_rules(folder / "rules"),
        instance_rules=load_instance_rules(folder / "rules" / "instances"),
    )
    schema, stale_readings = fit_readings(schema, load.load_readings(folder / "readings"))
    schema, stale_patches = _with_folder_patches(schema, folder / "patches")
    notes: list[str] = []
    for patch in map(load_patch, patches):
        outcomes = try_patch(schema, patch).outcomes
        notes += [str(outcome) for outcome in outcomes if outcome.state != "applicable"]
        schema = apply_patch(schema, patch)
    schema, stale_rules = fit_rules(schema)
    return Assembled(schema, (*stale_readings, *stale_rules, *stale_patches), tuple(notes))


def _with_folder_patches(schema: Schema, folder: Path) -> tuple[Schema, list[Stale]]:
    stale = []
    for patch in load_patches(folder):
        if patch.adopted:
            schema = annotate(schema, patch)
            continue
        trial = try_patch(schema, patch)
        schema = trial.schema
        if trial.state != "applicable":
            first = trial.decisive[0]
            detail = f": {first.target}: {first.problem}" if first.problem else ""
            stale.append(Stale("patch", patch.id, first.place, trial.state + detail))
    return schema, stale
