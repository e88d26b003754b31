"""The findings that a project has accepted for now, so that CI fails on new ones only.

An entry is a severity, a rule, a place and, where an attribute can break the rule in several ways,
which Value or check. It stands under a path from the baseline's own folder. It holds no message, so
it quotes no value and survives a rewording.
"""

from __future__ import annotations

import json
import os
import re
import sys
import unicodedata

from iodc.batch.sources import STANDARD_INPUT
from iodc.errors import IodcError
from iodc.findings import Finding
from iodc.replacing import replacing
from iodc.reports.causes import detail, identities

VERSION = 1


class Baseline:
    def __init__(self, path: str) -> None:
        self.path = path
        self._folder = os.path.realpath(os.path.dirname(path))
        self._files: dict[str, set[str]] = {}
        self._last = "", ""
        self._taken: dict[str, str] = {}
        """In the file at hand: the Value or check that each entry without one stands for."""

    @classmethod
    def load(cls, path: str) -> Baseline:
        try:
            with open(path, "rb") as file:
                document = json.load(file)
        except FileNotFoundError as error:
            raise IodcError(f"{path}: no such baseline; --write-baseline makes one") from error
        except (ValueError, RecursionError) as error:
            raise IodcError(f"{path}: not a baseline of iodc: {error}") from error
        baseline = cls(path)
        match document:
            case {"iodc": "baseline", "version": int(version)} if version > VERSION:
                raise IodcError(
                    f"{path}: a baseline of version {version}; this iodc reads up to {VERSION}"
                )
            case {"iodc": "baseline", "version": 1, "files": dict(files)}:
                for name, entries in files.items():
                    if not isinstance(entries, list) or set(map(type, entries)) - {str}:
                        raise IodcError(f"{path}: the entry {name!r} is not a list of strings")
                    baseline._files[name] = set(entries)
                return baseline
        raise IodcError(f"{path}: not a baseline of iodc")

    @classmethod
    def to_replace(cls, path: str) -> Baseline:
        """An empty one. Raises IodcError if saving it would destroy anything but a baseline."""
        if os.path.exists(path) and not (os.path.isfile(path) and _may_be_replaced(path)):
            raise IodcError(f"{path}: not a baseline of iodc, so it is not overwritten")
        return cls(path)

    def holds(self, file: str, finding: Finding) -> bool:
        """An entry that names no Value or check accepts the first that fits it, and no other."""
        entries = self._files.get(self._key(file))
        if not entries:
            return False
        which, names = detail(finding), identities(finding)
        names += [name for other in finding.as_alternatives() for name in identities(other)]
        if which and any(f"{name} {which}" in entries for name in names):
            return True
        return any(
            self._taken.setdefault(name, which) == which for name in names if name in entries
        )

    def add(self, file: str, finding: Finding) -> None:
        entries = (f"{name} {detail(finding)}".rstrip() for name in identities(finding))
        self._files.setdefault(self._key(file), set()).update(map(sys.intern, entries))

    def save(self) -> None:
        """All or nothing, so that a failure leaves the old baseline."""
        files = {name: sorted(self._files[name]) for name in sorted(self._files)}
        with replacing(self.path) as out:
            json.dump({"iodc": "baseline", "version": VERSION, "files": files}, out, indent=1)
            out.write("\n")

    def _key(self, file: str) -> str:
        if file != self._last[0]:
            key, self._taken = file, {}
            if "://" not in file and file != STANDARD_INPUT:
                key = self._relative(file).replace(os.sep, "/")
            # macOS may hand out a name's accents decomposed.
            self._last = file, unicodedata.normalize("NFC", key)
        return self._last[1]

    def _relative(self, file: str) -> str:
        """A link to the project is resolved; a link within it, to this machine's data, is not."""
        for path in (os.path.abspath(file), os.path.realpath(file)):
            if path.startswith(os.path.join(self._folder, "")):
                return os.path.relpath(path, self._folder)
        try:
            return os.path.relpath(file, self._folder)
        except ValueError:  # On another drive.
            return os.path.abspath(file)


def _may_be_replaced(path: str) -> bool:
    """Not parsed, since writing it anew is how one mends a baseline with a merge conflict."""
    with open(path, "rb") as file:
        content = file.read()
    return not content or re.search(rb'"iodc":\s*"baseline"', content) is not None
