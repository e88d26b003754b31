"""What a user can say about how one data set is checked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field
from typing import TYPE_CHECKING

from iodc.records import record

if TYPE_CHECKING:
    from iodc.compiled.inputs import Input


@record
class Options:
    """The same for every data set of a run."""

    facts: Mapping[str, bool] = field(default_factory=dict)
    """What a data set need not show, by the names in schema/facts.yaml."""
    list_unknown: bool = False
    """Add a note for each absent attribute whose condition could not be decided."""
    show_values: bool = False
    """Quote values that could identify a patient."""
    validators: str | None = None
    """The folder or import name of a package made by `iodc compile`."""
    pixels_omitted: bool = False
    """The data set was read without its pixel data."""
    transfer_syntax: str | None = None
    """For a data set that names none."""
    template: str | int | None = None
    """The TID to check each report against, whichever it names."""
    all_frames: bool = False
    """Read the header of every compressed frame, and not only those of a sample."""
    pixels: bool = False
    """Decode the frames, and check their values."""
    key: bytes = field(default=b"", repr=False)
    """Keys the digests of a summary, for one that outlasts the run."""
    profiles: tuple[Input, ...] = field(default=(), repr=False)
    """Laid on the validators. They are held by content, so every worker has the same."""
