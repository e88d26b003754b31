"""Runs the stages in memory. Nothing here writes to the project."""

from __future__ import annotations

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from iodc.errors import IodcError
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import Edition, assemble_standard, read_sentences
from iodc_codegen.docbook import import_edition
from iodc_codegen.emit.package import compile_package
from iodc_codegen.ledger import Ledger
from iodc_codegen.regenerate.digest import with_digest
from iodc_codegen.regenerate.output import Changes, plan
from iodc_codegen.regenerate.review import Review, review
from iodc_codegen.schema import load
from iodc_codegen.schema.dcmr_yaml.load import loaded
from iodc_codegen.schema.dump import render_standard, write_standard
from iodc_codegen.schema.model import Schema
from iodc_codegen.schema.sentences import with_former
from iodc_codegen.schema.yaml_reader import read_yaml

PACKAGE = "iodc_validators"


@dataclass(frozen=True)
class Build:
    schema: Schema
    changes: Changes
    review: Review


def build(root: Path, docbook: Path | None, former_docbook: Path | None = None) -> Build:
    """`former_docbook` is the text that was imported before, to quote from."""
    folder = root / "schema"
    texts = read_sentences([former_docbook] if former_docbook else [])
    outputs: dict[Path, dict[str, str]] = {}
    imported = former = None
    entries = load.load_ledger(folder)
    outdated: dict[Path, bytes] = {}
    if docbook is None:
        standard = load.load_standard(folder / "standard")
        # Only a file that a changed reading outdates is written again.
        if (in_force := Edition(standard, folder).with_readings()) != standard:
            were, are = render_standard(standard), render_standard(in_force)
            outdated = {folder / "standard" / p: are[p].encode() for p in are if are[p] != were[p]}
    else:
        facts, descriptions = load.load_facts(folder / "facts.yaml"), load.load_descriptions(folder)
        imported = import_edition(docbook, facts, descriptions, folder / "standard", entries.keys())
        readings, before = load.load_readings(folder / "readings"), _former(folder)
        standard = with_former(imported.schema, before, readings)
        outputs[folder / "standard"] = render_standard(Edition(standard, folder).with_readings())
        if plan(outputs).written:
            _require_loadable(standard, docbook)
            former = before
    assembled = assemble_standard(standard, folder)
    compiled = compile_package(assembled.schema, PACKAGE)
    outputs[root / "generated" / PACKAGE] = with_digest(compiled.files)
    accepted = _accepted(folder / "accepted.yaml")
    ledger = Ledger(Analysis(assembled.schema), entries)
    found = review(assembled, compiled.ambiguities, imported, former, accepted, texts, ledger)
    changes = plan(outputs)
    return Build(assembled.schema, replace(changes, written={**outdated, **changes.written}), found)


def _require_loadable(standard: Schema, docbook: Path) -> None:
    """A schema that the next run would refuse must not take the place of a good one."""
    with tempfile.TemporaryDirectory() as scratch:
        write_standard(standard, scratch)
        try:
            loaded(load.load_standard(scratch).dcmr)
        except IodcError as error:
            cause = str(error).replace(scratch, "schema/standard")
            raise IodcError(f"{docbook}: gives a schema that is not valid: {cause}") from error


def _former(folder: Path) -> Schema:
    try:
        former = load.load_standard(folder / "standard")
        return replace(former, dcmr=loaded(former.dcmr))
    except IodcError:
        # An import is how a missing or damaged schema/standard gets mended.
        return Schema("", {}, {}, {}, ())


def _accepted(path: Path) -> set[str]:
    if not path.exists():
        return set()
    return {node.text() for node in read_yaml(path).document(("unreadable",))["unreadable"].items()}
