"""Where the output goes. No file that exists is ever written to."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace

from iodc.errors import IodcError


@dataclass(frozen=True)
class OutputFolder:
    base: str
    """The deepest folder that holds every input. Paths from there cannot collide."""
    path: str | None
    """Without links. None in a dry run that names no folder."""
    drafts: str | None = None
    """Where files wait until they are whole and checked. None in a dry run."""

    @classmethod
    def for_inputs(cls, inputs: Sequence[str], folder: str | None) -> OutputFolder:
        """Raises IodcError if writing there could alter an input."""
        homes = [each if os.path.isdir(each) else os.path.dirname(each) for each in inputs]
        try:
            base = os.path.commonpath(list(map(os.path.abspath, homes)))
        except ValueError as error:
            raise IodcError("the inputs lie on several drives; fix each by itself") from error
        if folder is None:
            return cls(base, None)
        if not folder or (os.path.lexists(folder) and not os.path.isdir(folder)):
            raise IodcError(f"--output {folder}: this is no folder")
        for each in inputs:
            if lies_in(folder, each) or lies_in(each, folder):
                raise IodcError(
                    f"--output {folder}: it overlaps with the input {each}, and input is never "
                    "changed; name a folder beside it"
                )
        return cls(base, os.path.realpath(folder))

    def opened(self, cleanup: ExitStack) -> OutputFolder:
        assert self.path is not None
        os.makedirs(self.path, exist_ok=True)
        drafts = tempfile.TemporaryDirectory(prefix=".iodc-", dir=self.path)
        return replace(self, drafts=cleanup.enter_context(drafts))

    def name_of(self, source: str) -> str:
        """The output's path within the folder."""
        return os.path.relpath(os.path.abspath(source), self.base)

    def target(self, source: str) -> str | None:
        return None if self.path is None else os.path.join(self.path, self.name_of(source))

    def holds(self, path: str) -> bool:
        return self.path is not None and _starts_with(os.path.realpath(path), self.path)

    def commit(self, draft: str, source: str) -> None:
        """Gives a draft its name. Raises OSError."""
        target = self.target(source)
        assert target is not None
        if not self.holds(os.path.dirname(target)):
            raise OSError(0, "a link on the way leads out of the output folder")
        os.makedirs(os.path.dirname(target), exist_ok=True)
        try:
            os.link(draft, target)  # Unlike renaming, it fails if the name is taken.
        except OSError:
            if os.path.lexists(target):
                raise
            os.rename(draft, target)  # Not every file system has hard links.
        with suppress(OSError):
            os.remove(draft)


def lies_in(path: str, folder: str) -> bool:
    """Or is the same. By identity, as a name may differ in case or by its mount point."""
    path = os.path.realpath(path)
    while True:
        with suppress(OSError):
            if os.path.samefile(path, folder):
                return True
        if path == (path := os.path.dirname(path)):
            return False


def _starts_with(path: str, folder: str) -> bool:
    return os.path.join(path, "").startswith(os.path.join(folder, ""))
