"""What a package is compiled from, held by content so that it can travel to a worker."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple, TypeAlias

from iodc.compiled import shipped
from iodc.errors import IodcError, suggestion

Kind: TypeAlias = Literal["edition", "patch", "profile"]
Named: TypeAlias = str | os.PathLike[str]

_MOST_BYTES = 16 * 1024 * 1024


class Input(NamedTuple):
    kind: Kind
    path: str
    """As the user gave it, for messages. Nothing is read from there again."""
    content: bytes
    """Of an edition, a zip file of its schema."""


def read_input(kind: Kind, path: str) -> Input:
    try:
        with open(path, "rb") as file:
            # Asking for the limit at once would allocate it, on each call of the API.
            content = file.read(size := 65536)
            if len(content) == size:
                content += file.read(_MOST_BYTES + 1 - size)
    except OSError as error:
        cause = "is a folder" if os.path.isdir(path) else error.strerror
        raise IodcError(f"{path}: {cause}{_names(path) if kind == 'profile' else ''}") from None
    except ValueError:
        raise IodcError(f"{path!r}: not a file's name") from None
    if len(content) > _MOST_BYTES:
        raise IodcError(f"{path}: larger than {_MOST_BYTES >> 20} MB")
    return Input(kind, path, content)


def profile_path(given: Named) -> str:
    """A shipped profile's name means that profile, whatever the working directory holds."""
    if isinstance(given, str):
        return shipped.profiles().get(given, given)
    return os.fsdecode(given)


def read_profiles(given: Named | Iterable[Named]) -> tuple[Input, ...]:
    is_lone = isinstance(given, str | bytes | os.PathLike) or not isinstance(given, Iterable)
    profiles = []
    for each in [given] if is_lone else given:  # type: ignore[union-attr]
        if not isinstance(each, str | os.PathLike) or each == "":
            raise IodcError(f"a profile is given by its name or its path, not as {each!r:.60}")
        profiles.append(read_input("profile", profile_path(each)))
    return tuple(profiles)


def without_repeats(inputs: Iterable[Input]) -> tuple[Input, ...]:
    """The settings, a flag and a package may all name one profile."""
    kept: list[Input] = []
    for each in inputs:
        if each.kind != "profile" or all(each.content != other.content for other in kept):
            kept.append(each)
    return tuple(kept)


def renamed(message: str, paths: Mapping[str, str]) -> str:
    """A message about copies of some files, as one about the files."""
    pattern = "|".join(map(re.escape, paths))
    return re.sub(pattern, lambda found: paths[found[0]], message) if paths else message


def _names(path: str) -> str:
    names = shipped.profiles()
    name, extension = os.path.splitext(os.path.basename(path))
    if not names or os.path.isfile(path) or (extension and name not in names):
        return ""
    return f"; the shipped profiles are {', '.join(names)}{suggestion(name, names, bare=True)}"
