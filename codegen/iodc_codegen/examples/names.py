"""Finds an IOD or a root template by any of the names that users know it by."""

from __future__ import annotations

import re
from collections.abc import Mapping
from difflib import get_close_matches

from iodc.errors import IodcError
from iodc_codegen.interpreter.templates.index import Index
from iodc_codegen.schema.dcmr.model import PRIVATE_IDENTIFIER, Template, by_number
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Iod, Schema

_MOST_SUGGESTIONS = 5
_LONGEST_NAME = 120
_TID = re.compile(r"TID0*([0-9]{1,8}[A-Z]?)")
_OWN = re.compile(rf"TID +({PRIVATE_IDENTIFIER.pattern})")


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


def root_templates(schema: Schema) -> list[Template]:
    templates = schema.dcmr.templates
    return [templates[id_] for id_ in by_number(templates) if templates[id_].root]


def find_root_template(schema: Schema, name: str) -> Template | None:
    """None if the name does not have the form of `TID 1500`."""
    if not (match := _OWN.fullmatch(name.upper()) or _TID.fullmatch(folded(name).upper())):
        return None
    hint = "`iodc example --list` shows the root templates"
    if (template := schema.dcmr.templates.get(match[1])) is None:
        raise IodcError(f"edition {schema.edition} has no TID {match[1]}; {hint}")
    if template.root:
        return template
    index = Index(schema.dcmr)
    roots = [each.id for each in root_templates(schema) if template.id in index.held(each.id)]
    if roots:
        hint = f"it can be a part of TID {' or '.join(roots[:_MOST_SUGGESTIONS])}"
    raise IodcError(f"TID {template.id} {template.name} is no root template; {hint}")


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
