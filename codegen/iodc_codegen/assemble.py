"""Puts together the imported standard and all that people wrote about it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.patches.apply import annotate, apply_patch, try_patch, update_older_parts
from iodc_codegen.patches.load import load_patch, load_patches
from iodc_codegen.patches.model import Outcome, Patch
from iodc_codegen.patches.pitfalls import cautions
from iodc_codegen.patches.stale import Stale, fit_facts, fit_readings, fit_rules
from iodc_codegen.patches.stale_templates import (
    fit_imported_formulas,
    fit_template_readings,
    fit_template_rules,
)
from iodc_codegen.profiles import apply_profile
from iodc_codegen.schema import load
from iodc_codegen.schema.code_uses import code_rules, with_patched_groups
from iodc_codegen.schema.dcmr import readings as dcmr_readings
from iodc_codegen.schema.dcmr.model import Dcmr
from iodc_codegen.schema.dcmr_yaml import load as dcmr_load
from iodc_codegen.schema.encoding import with_encoding
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.instance_rules import load_instance_rules, load_joins
from iodc_codegen.schema.model import Rule, Schema
from iodc_codegen.schema.pixel_encoding import with_pixel_encoding
from iodc_codegen.schema.sentences import unresolved, with_former
from iodc_codegen.schema.yaml_reader import read_yaml

ENCODING = "encoding.yaml"
_PIXEL_ENCODING = "pixel_encoding.yaml"
_META_KEYWORD = "FileMetaInformationGroupLength"

__all__ = [
    "Assembled",
    "Edition",
    "Stale",
    "assemble",
    "assemble_standard",
    "open_edition",
    "read_sentences",
]


@dataclass(frozen=True)
class Assembled:
    schema: Schema
    stale: tuple[Stale, ...]
    """The readings, rules and patches of the schema folder that do not apply to this edition."""
    notes: tuple[str, ...] = ()
    """What the authors of the given patches and profiles should know, with their warnings."""
    texts: Mapping[str, str] = field(default_factory=dict)
    """The sentences by fingerprint, if the standard came from DocBook."""


@dataclass(frozen=True)
class Edition:
    standard: Schema
    folder: Path
    """Holds the readings, facts, rules and patches."""
    problems: tuple[str, ...] = ()
    """What the importer could not read, if the standard came from DocBook."""
    texts: Mapping[str, str] = field(default_factory=dict)
    is_bare: bool = False
    """The standard is not the folder's own, so no patch makes a later edition of it."""

    def assemble(
        self, patches: Iterable[Path | str] = (), profiles: Iterable[Path | str] = ()
    ) -> Assembled:
        schema, stale_readings = self._read()
        schema, stale_patches = _with_patches(schema, self.patches())
        notes: list[str] = []
        patches, profiles = tuple(patches), tuple(profiles)
        for patch in map(load_patch, patches):
            outcomes = try_patch(schema, patch).outcomes
            notes += [str(outcome) for outcome in outcomes if outcome.state != "applicable"]
            schema = apply_patch(schema, patch)
        schema, stale_rules = fit_rules(with_patched_groups(schema, self.standard.dcmr.groups))
        # Nobody wrote these, so they go quietly with a row that a patch takes away.
        derived = {use.place for use in self.standard.code_uses if use.place}
        stale_rules = [each for each in stale_rules if each.place not in derived]
        schema, stale_of_templates = fit_template_rules(fit_imported_formulas(schema))
        for path in profiles:
            profiled = apply_profile(schema, path)
            schema = profiled.schema
            notes += profiled.notes
        # Last, as a later file may add the value that an earlier one names.
        for path in dict.fromkeys((*patches, *profiles)):
            if Path(path).is_file():  # A pipe cannot be read twice.
                notes += map(str, cautions(read_yaml(path), schema))
        stale = (*stale_readings, *stale_rules, *stale_of_templates, *stale_patches)
        return Assembled(schema, stale, tuple(notes), self.texts)

    def patches(self) -> list[Patch]:
        """Those of the folder, in the order in which they apply."""
        return [
            e for e in load_patches(self.folder / "patches") if not (self.is_bare and e.edition)
        ]

    def unpatched(self) -> Schema:
        """The schema that the folder's patches meet."""
        return self._read()[0]

    def with_readings(self) -> Schema:
        """The standard alone, with the formulas in force: what schema/standard holds."""
        read = self._read()[0]
        tables = {id_: read.tables[id_] for id_ in self.standard.tables}
        dcmr = replace(self.standard.dcmr, templates=read.dcmr.templates)
        return replace(self.standard, tables=tables, iods=read.iods, dcmr=dcmr)

    def template_readings(self) -> dcmr_readings.Readings:
        return dcmr_load.load_readings(load.yaml_files(self.folder / "readings" / "templates"))

    def _dcmr(self) -> Dcmr:
        rules, uses = dcmr_load.load_written(load.yaml_files(self.folder / "rules" / "templates"))
        return replace(self.standard.dcmr, rules=rules, uses=uses)

    def _rules(self) -> tuple[Rule, ...]:
        """The order is fixed, as the second rule of a name gets another requirement id."""
        folder = self.folder / "rules"
        rules = (*load.load_rules(folder), *load.load_rules(folder / "prose"), *self.standard.rules)
        rules += tuple(code_rules(self.standard.code_uses, self.standard.dcmr.groups))
        summaries = load.load_summaries(self.folder)
        return tuple(replace(e, summary=e.summary or summaries.get(e.id, "")) for e in rules)

    def _with_encoding(self, schema: Schema) -> Schema:
        """An excerpt of the standard lacks its keywords. The runtime then takes the shipped one."""
        if _META_KEYWORD not in schema.dictionary:
            return schema
        if (self.folder / ENCODING).is_file():
            schema = with_encoding(schema, self.folder / ENCODING)
        else:
            with suppress(SchemaError):
                schema = with_encoding(schema, load.schema_folder() / ENCODING)
        if schema.encoding is None:
            return schema
        own = self.folder / _PIXEL_ENCODING
        return with_pixel_encoding(
            schema, own if own.is_file() else load.schema_folder() / own.name
        )

    def _read(self) -> tuple[Schema, list[Stale]]:
        schema = replace(
            self.standard,
            facts=load.load_facts(self.folder / "facts.yaml"),
            rules=self._rules(),
            instance_rules=load_instance_rules(self.folder / "rules" / "instances"),
            joins=load_joins(self.folder / "rules" / "instances"),
            descriptions=load.load_descriptions(self.folder),
            dcmr=self._dcmr(),
            # An earlier release did not import these.
            uids=self.standard.uids or load.load_uids(load.schema_folder() / "standard"),
            pixel_formats=self.standard.pixel_formats
            or load.load_pixel_formats(load.schema_folder() / "standard"),
        )
        schema, stale_facts = fit_facts(self._with_encoding(schema))
        schema, stale = fit_readings(schema, load.load_readings(self.folder / "readings"))
        # A folder that took the shipped templates has their formulas, and no readings for them.
        if (self.folder / "readings" / "templates").is_dir():
            schema, stale_of_templates = fit_template_readings(schema, self.template_readings())
            stale += stale_of_templates
        return schema, [*stale_facts, *stale]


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
    return Edition(standard, folder).assemble(patches, profiles)


def open_edition(folder: Path | None) -> Edition:
    """A schema folder, or DocBook or an imported standard with the shipped readings and rules."""
    shipped = load.schema_folder()
    folder = folder or shipped
    for candidate in (folder, folder / "schema"):
        if (candidate / "standard" / "edition.yaml").is_file():
            return Edition(load.load_standard(candidate / "standard"), candidate)
    if (folder / "edition.yaml").is_file():
        return Edition(load.load_standard(folder), shipped, is_bare=True)
    from iodc_codegen.docbook import import_edition  # Only this needs lxml and the grammar.

    imported = import_edition(folder)
    standard, readings = imported.schema, load.load_readings(shipped / "readings")
    if unresolved(standard, readings):
        standard = with_former(standard, load.load_standard(shipped / "standard"), readings)
    problems = tuple(map(str, imported.problems))
    return Edition(standard, shipped, problems, imported.sentences(), is_bare=True)


def read_sentences(folders: Iterable[Path]) -> dict[str, str]:
    """The sentences of these folders of DocBook, by fingerprint."""
    texts: dict[str, str] = {}
    for folder in folders:
        from iodc_codegen.docbook import import_edition
        from iodc_codegen.docbook.parts import find_parts

        if "PS3.3" not in find_parts(folder):
            raise IodcError(f"{folder}: has no part03.xml to quote from")
        texts |= import_edition(folder).sentences()
    return texts


def _with_patches(schema: Schema, patches: Iterable[Patch]) -> tuple[Schema, list[Stale]]:
    stale = []
    for patch in patches:
        if patch.edition and schema.edition >= patch.edition:
            trial = update_older_parts(schema, patch)
            schema = trial.schema
            stale += [_stale(patch, each) for each in trial.outcomes if each.problem]
            continue
        if patch.adopted:
            schema = annotate(schema, patch)
            continue
        trial = try_patch(schema, patch)
        schema = trial.schema
        if trial.state != "applicable":
            stale.append(_stale(patch, trial.decisive[0]))
    return schema, stale


def _stale(patch: Patch, outcome: Outcome) -> Stale:
    detail = f": {outcome.target}: {outcome.problem}" if outcome.problem else ""
    return Stale("patch", patch.id, outcome.place, outcome.state + detail)
