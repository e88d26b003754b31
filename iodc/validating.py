"""The public functions that check data."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, BinaryIO, TypeAlias, Unpack

from iodc.findings import Report
from iodc.keywords import Keywords, ModuleKeywords, request_for, spelled_out

if TYPE_CHECKING:
    from pydicom import Dataset

Source: TypeAlias = "str | os.PathLike[str] | bytes | BinaryIO | Dataset | Mapping[str, Any]"


@spelled_out(Keywords)
def validate(source: Source, **keywords: Unpack[Keywords]) -> Report:
    """Check a path, bytes, a binary file, a pydicom Dataset or a DICOM JSON object.

    `select` and `ignore` are as the flags of `iodc check`.
    `facts` asserts what the data set does not show. `list_unknown` adds a note for each condition
    that stays undecided. `show_values` quotes values that could identify a patient. `validators`
    is the folder or import name of a package made by `iodc compile`. `pixels_omitted` says that it
    was read without its pixel data. `transfer_syntax` is the UID for a data set that names none.
    `template` is the TID to check a report against, whichever it names. `all_frames` reads the
    header of every compressed frame. `pixels` decodes the frames, and checks their values.
    `profiles` are files, or names of shipped profiles. They are compiled on first use, and cached.

    Data that cannot be read gives a finding. An unknown rule, fact, package or template, or a
    mistake in a profile, raises `IodcError`.
    """
    request = request_for(keywords, Keywords)
    return request.selected(request.checker.check_alone(source))


@spelled_out(Keywords)
def validate_all(
    sources: Source | Iterable[Source], *, complete: bool = False, **keywords: Unpack[Keywords]
) -> list[Report]:
    """Check sources together, with the rules between instances: one report each, in order.

    A path stands for what it does in `iodc check`, so a folder or a zip file gives a report for
    each file in it. `complete` says that no instance is missing from the set. The other arguments
    are those of `validate`. A path that does not exist raises `IodcError`.
    """
    from iodc.sets import check_set

    return check_set(request_for(keywords, Keywords), sources, complete=complete)


@spelled_out(ModuleKeywords)
def validate_module(source: Source, module: str, **keywords: Unpack[ModuleKeywords]) -> Report:
    """Check a data set or a sequence item against one module or macro, given by id or name.

    Other attributes may be there or not. What hangs on one that is not, or on an IOD that the
    data set does not name, is unknown. The other arguments are as for `validate`.
    """
    from iodc.partial.check import check_table

    request = request_for(keywords, ModuleKeywords)
    return request.selected(check_table(request.checker, source, module))
