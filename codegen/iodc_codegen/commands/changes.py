"""The flags by which `iodc explain` and `iodc example` take another schema than the shipped."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from iodc.compiled import shipped
from iodc.compiled.cache import package_for
from iodc.compiled.inputs import Input, read_input, read_profiles, without_repeats
from iodc.compiled.manifest import folder_of, inputs_of, read_manifest
from iodc.reports.wording import printable
from iodc_codegen.assemble import Assembled
from iodc_codegen.packages.staging import staged


def add_arguments(parser: argparse.ArgumentParser, verb: str) -> None:
    add = parser.add_argument
    add(
        "--profile",
        action="append",
        default=[],
        metavar="FILE_OR_NAME",
        help=f"{verb} this profile too",
    )
    add("--patch", action="append", default=[], metavar="FILE", help="apply this patch first")
    add("--validators", metavar="PACKAGE", help=f"{verb} what this package was compiled from")


def read_inputs(
    validators: str | None, patches: Sequence[str], profiles: Sequence[str]
) -> tuple[Input, ...]:
    kept = inputs_of(validators)
    if validators and _is_of_another_release(validators):
        note(f"another release compiled {validators}; this is what its inputs give today")
    given = (read_input("patch", path) for path in patches)
    return without_repeats([*kept, *given, *read_profiles(profiles)])


def validators_for(inputs: Sequence[Input], validators: str | None) -> str | None:
    """A package that was compiled from these inputs: the given one, if it will do."""
    if not inputs:
        return None
    if validators and not _is_of_another_release(validators) and inputs == inputs_of(validators):
        return validators
    return package_for(inputs).__name__


def _is_of_another_release(validators: str) -> bool:
    folder = folder_of(validators)
    return folder is not None and read_manifest(folder).shipped != shipped.digest()


@contextmanager
def assembled(inputs: Sequence[Input], *, has_kept: bool) -> Iterator[Assembled]:
    """A kept patch may be part of the shipped schema by now, and that is no mistake."""
    with staged(inputs) as files:
        edition = files.edition()
        standard = edition.assemble().schema if has_kept and files.paths("patch") else None
        yield files.assemble(edition, standard)


def note(text: str) -> None:
    print(printable(f"note: {text}"), file=sys.stderr)
