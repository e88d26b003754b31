"""`iodc.validate`, and the `validate` of each generated IOD."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, BinaryIO, Protocol, TypeAlias

from iodc.checker import Checker
from iodc.findings import Report
from iodc.options import Options

if TYPE_CHECKING:
    from pydicom import Dataset

Source: TypeAlias = "str | os.PathLike[str] | bytes | BinaryIO | Dataset | Mapping[str, Any]"
Profiles: TypeAlias = "str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None"

_warned: set[str] = set()


def validate(
    source: Source,
    *,
    facts: Mapping[str, bool] | None = None,
    list_unknown: bool = False,
    show_values: bool = False,
    validators: str | os.PathLike[str] | None = None,
    profiles: Profiles = None,
    pixels_omitted: bool = False,
    transfer_syntax: str | None = None,
    template: str | int | None = None,
    all_frames: bool = False,
    pixels: bool = False,
) -> Report:
    """Check a path, bytes, a binary file, a pydicom Dataset or a DICOM JSON object.

    `facts` asserts what the data set does not show. `list_unknown` adds a note for each condition
    that stays undecided. `show_values` quotes values that could identify a patient. `validators`
    is the folder or import name of a package made by `iodc compile`. `pixels_omitted` says that it
    was read without its pixel data. `transfer_syntax` is the UID for a data set that names none.
    `template` is the TID to check a report against, whichever it names. `all_frames` reads the
    header of every compressed frame. `pixels` decodes the frames, and checks their values.
    `profiles` are files, or names of shipped profiles. They are compiled on first use, and cached.

    Data that cannot be read gives a finding. An unknown fact, package or template, or a mistake
    in a profile, raises `IodcError`.
    """
    package = None if validators is None else os.fspath(validators)
    options = Options(
        facts or {},
        list_unknown,
        show_values,
        package,
        pixels_omitted,
        transfer_syntax,
        template,
        all_frames,
        pixels,
    )
    return checker_for(options, profiles).check_alone(source)


def checker_for(options: Options, profiles: Profiles) -> Checker:
    """For a public function. Its caller is warned of each of the compiler's notes once."""
    if profiles is None:
        return Checker(options)
    from iodc.compiled.inputs import read_profiles

    checker = Checker(replace(options, profiles=read_profiles(profiles)))
    for note in checker.notes:
        if note not in _warned:
            warnings.warn(note, stacklevel=3)
            _warned.add(note)
    return checker


class Validator(Protocol):
    def __call__(
        self,
        source: Source,
        *,
        facts: Mapping[str, bool] | None = None,
        list_unknown: bool = False,
        show_values: bool = False,
        pixels_omitted: bool = False,
        transfer_syntax: str | None = None,
        template: str | int | None = None,
        all_frames: bool = False,
        pixels: bool = False,
    ) -> Report: ...


def validator_for(module_name: str) -> Validator:
    """The `validate` of the generated module `<package>.iods.<id>`."""
    package, _, iod_id = module_name.rpartition(".iods.")

    def validate(
        source: Source,
        *,
        facts: Mapping[str, bool] | None = None,
        list_unknown: bool = False,
        show_values: bool = False,
        pixels_omitted: bool = False,
        transfer_syntax: str | None = None,
        template: str | int | None = None,
        all_frames: bool = False,
        pixels: bool = False,
    ) -> Report:
        """As `iodc.validate`, but against this IOD, whatever the SOP Class UID says."""
        options = Options(
            facts or {},
            list_unknown,
            show_values,
            package,
            pixels_omitted,
            transfer_syntax,
            template,
            all_frames,
            pixels,
        )
        return Checker(options).check_alone(source, iod_id)

    return validate
