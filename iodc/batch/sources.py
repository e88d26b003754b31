"""A piece of work, in a form that another process or machine can open."""

from __future__ import annotations

from typing import NamedTuple

from iodc.findings import Finding, Rule, Severity

STANDARD_INPUT = "<stdin>"


class Place(NamedTuple):
    """Where bytes lie."""

    path: str
    """Absolute, or within the store."""
    store: str | None = None
    """The URL from which fsspec makes the file system; None for this machine's."""
    members: tuple[int, ...] = ()
    """If the path is a zip file, the position in its list, as names there may repeat; and so on
    for each zip file within."""


class Source(NamedTuple):
    name: str
    """As reports show it."""
    place: Place | None
    """None if there is nothing to open, and the findings say why."""
    expected: bool = True
    """Something says that this is DICOM: the user, a DICOMDIR or the extension."""
    stamp: str | None = None
    """Changes when the content does; None if that cannot be told."""
    findings: tuple[Finding, ...] = ()
    """What was noticed while the file was looked for."""
    copied: bool = False
    """The place is a temporary copy of a stream, which only this machine can see."""

    @property
    def is_local(self) -> bool:
        """Whether it is a file of its own on this machine."""
        place = self.place
        return place is not None and not (place.store or place.members or self.copied)


def about_file(rule: Rule, message: str, severity: Severity | None = None) -> Finding:
    return Finding(rule.id, severity or rule.severity, "", None, None, message, rule.section)


def reason(error: BaseException) -> str:
    """An error's cause, without the path that the report gives anyway."""
    if isinstance(error, OSError) and error.strerror:
        return error.strerror
    return f"{type(error).__name__}: {error}".removesuffix(": ")
