"""Loads what the user names as the old or the new schema."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from iodc.errors import IodcError
from iodc_codegen.assemble import Assembled, open_edition
from iodc_codegen.diff.git import export_schema
from iodc_codegen.patches import before_and_after, load_patch, revert_patch
from iodc_codegen.schema.dcmr_yaml.load import holding
from iodc_codegen.schema.load import schema_folder
from iodc_codegen.schema.model import Schema


@dataclass(frozen=True)
class Side:
    label: str
    schema: Schema
    notes: tuple[str, ...] = ()
    """What was left out of it, and what the authors of patches and profiles should know."""
    texts: Mapping[str, str] = field(default_factory=dict)
    """Its sentences by fingerprint, if it came from DocBook."""


def load_sides(
    old: str | None, new: str | None, patches: Sequence[str] = (), profiles: Sequence[str] = ()
) -> tuple[Side, Side]:
    if not (old or patches or profiles):
        raise IodcError("name the old schema, or give --patch or --profile")
    before = replace(load_side(old), notes=())
    if len(patches) == 1 and not (new or profiles):
        patch = load_patch(patches[0])
        if patch.edition == before.schema.edition:
            return Side(patch.against, revert_patch(before.schema, patch)), before
        if patch.adopted:
            without, with_ = before_and_after(before.schema, patch)
            return Side(f"before {patch.id}", without), Side(f"after {patch.id}", with_)
    if new is None:
        new = old if patches or profiles else _working_schema()
    return before, load_side(new, patches, profiles)


def load_side(name: str | None, patches: Sequence[str] = (), profiles: Sequence[str] = ()) -> Side:
    """A folder or a git revision; None is the shipped schema."""
    path = schema_folder() if name is None else Path(name)
    if path.is_file():
        raise IodcError(f"{name}: not a folder; for a patch or a profile use --patch or --profile")
    if path.is_dir():
        assembled = _from_folder(path, patches, profiles)
        schema, notes, texts = assembled.schema, _notes(assembled), assembled.texts
    else:
        (schema, notes), texts = _from_revision(str(name), patches, profiles), {}
    label = schema.edition if name is None else f"{name} ({schema.edition})"
    laid_on = [Path(file).name for file in (*patches, *profiles)]
    return Side(" + ".join([label, *laid_on]), schema, tuple(notes), texts)


def _working_schema() -> str | None:
    return "schema" if Path("schema", "standard").is_dir() else None


def _from_revision(
    name: str, patches: Sequence[str], profiles: Sequence[str]
) -> tuple[Schema, list[str]]:
    with TemporaryDirectory(prefix="iodc-diff-") as scratch:
        shown = export_schema(name, Path(scratch))
        guard = partial(_naming, scratch, shown)
        with guard():
            assembled = _from_folder(Path(scratch), patches, profiles)
            schema = replace(assembled.schema, dcmr=holding(assembled.schema.dcmr, guard))
    return schema, [note.replace(scratch, shown) for note in _notes(assembled)]


@contextmanager
def _naming(scratch: str, shown: str) -> Iterator[None]:
    try:
        yield
    except IodcError as error:
        raise IodcError(str(error).replace(scratch, shown)) from error


def _notes(assembled: Assembled) -> list[str]:
    """A rule that is left out would otherwise show only as removed."""
    stale = [f"left out: {each}" for each in assembled.stale if each.kind == "rule"]
    return [*stale, *assembled.notes]


def _from_folder(folder: Path, patches: Sequence[str], profiles: Sequence[str]) -> Assembled:
    """A standard on its own gets the shipped readings, rules and patches."""
    signs = (
        "standard/edition.yaml",
        "schema/standard/edition.yaml",
        "edition.yaml",
        "part[0-9][0-9]*",
    )
    if not any(any(folder.glob(sign)) for sign in signs):
        raise IodcError(f"{folder}: has no standard/edition.yaml, edition.yaml or part03.xml")
    return open_edition(folder).assemble(patches, profiles)
