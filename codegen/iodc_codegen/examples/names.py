"""Finds an IOD by any of the names that users know it by."""

from __future__ import annotations

import re
from collections.abc import Mapping
from difflib import get_close_matches

from iodc.errors import IodcError
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Iod, Schema

_MOST_SUGGESTIONS = 5
_LONGEST_NAME = 120


def folded(name: str) -> str:
    """The same for `ct_image`, `CT Image` and `CTImage`."""
    return re.sub(r"[\s_/'()-]", "", name).casefold()


def iod_names(schema: Schema) -> dict[str, tuple[Iod, str | None]]:
    """Each folded name, with the IOD and the UID of the SOP class if the name is one's."""
    names: dict[str, tuple[Iod, str | None]] = {}
    for sop_class in schema.sop_classes:
        for name in (sop_class.name, sop_class.uid):
            names[folded(name)] = schema.iods[sop_class.iod], sop_class.uid
    for iod in schema.iods.values():
        for name in (iod.id, iod.name, f"{iod.name} IOD"):
            names[folded(name)] = iod, None
    return names


def find_iod(schema: Schema, name: str) -> tuple[Iod, str | None]:
    names = iod_names(schema)
    if folded(name) not in names:
        hint = suggestions(name, {key: iod.id for key, (iod, _) in names.items()})
        hint = hint or "; `iodc example --list` shows the IODs"
        raise IodcError(f"{quote(name)} is no IOD or SOP class of edition {schema.edition}{hint}")
    return names[folded(name)]


def suggestions(name: str, known: Mapping[str, str]) -> str:
    """The end of a message about an unknown name. `known` has what to suggest for a folded name."""
    word = folded(name[:_LONGEST_NAME])
    if not any(character.isalpha() for character in word):
        return ""
    close = get_close_matches(word, known, n=3, cutoff=0.8)
    close = close or sorted((key for key in known if key.startswith(word)), key=len)
    close = close or sorted((key for key in known if word in key), key=len)
    close = close or get_close_matches(word, known, n=3)
    found = list(dict.fromkeys(known[key] for key in close))[:_MOST_SUGGESTIONS]
    return f"; did you mean {' or '.join(found)}?" if found else ""
