"""What can be wrong with one code item, wherever it stands."""

from __future__ import annotations

import re
from collections.abc import Iterator

from iodc.codes.forms import form_problem
from iodc.codes.library import Key, Library, id_of
from iodc.codes.meanings import rightful_owner
from iodc.findings import Rule
from iodc.item import Item
from iodc.log import Log
from iodc.reading.decode import decode
from iodc.values import rules

_VALUES = (0x00080100, 0x00080119, 0x00080120)
_SCHEME, _MEANING = 0x00080102, 0x00080104
_RESOURCE, _VERSION, _EXTENDED, _IDENTIFIER = 0x00080105, 0x00080106, 0x0008010B, 0x0008010F
_CONCEPT_NAME = 0x0040A043
_LIKE_A_UNIT = re.compile(r"(?!.*\d{4})[ -~]{1,16}")


def code_problems(
    item: Item, sequence: int, library: Library, log: Log
) -> Iterator[tuple[int, tuple[Rule, str]]]:
    """Each with its tag. `sequence` holds the item, and bears only on what a message shows."""
    tag = next((each for each in _VALUES if each in item), _VALUES[0])
    value, scheme = _text(item, tag), _text(item, _SCHEME)
    if not (value and scheme):
        return
    key = library.current(value, scheme)
    is_listed = value in library.listed(scheme)
    is_known = is_listed or (scheme == "DCM" and value in library.meanings)
    # A code may be a diagnosis. A unit or the standard's name of a concept is none.
    is_harmless = bool(_LIKE_A_UNIT.fullmatch(value)) if scheme == "UCUM" else False
    is_harmless |= is_known and sequence == _CONCEPT_NAME

    def quoted(tag: int, text: str) -> str:
        return repr(text) if is_harmless else log.quote(tag, item[tag][0], text)

    if not is_known:
        if scheme == "DCM":
            problem = "is not a known code of DCM; it may be newer than the list of this release"
            yield tag, (rules.UNKNOWN_CODE, f"{quoted(tag, value)} {problem}")
        elif problem := form_problem(value, scheme):
            yield tag, (rules.CODE_FORM, f"{quoted(tag, value)} {problem}")
    elif not is_listed and library.is_retired(key):
        yield tag, (rules.RETIRED_CODE, f"{quoted(tag, value)} is a retired code of DCM")
    if owner := rightful_owner(key, meaning := _text(item, _MEANING), library):
        codes = f"another code of {key[1]}"
        if is_harmless or log.show_values:
            codes = f"({owner}, {key[1]}), and not of ({value}, {scheme})"
        yield _MEANING, (rules.CODE_MEANING, f"{quoted(_MEANING, meaning)} is that of {codes}")
    if _IDENTIFIER in item:
        yield from _of_own_group(item, (value, scheme), library)


def _of_own_group(
    item: Item, code: Key, library: Library
) -> Iterator[tuple[int, tuple[Rule, str]]]:
    """PS3.3 8.6. Another version of a closed group may have had the code."""
    cid = id_of(_text(item, _RESOURCE), _text(item, _IDENTIFIER))
    if _text(item, _EXTENDED) not in ("", "N"):
        return
    if library.has("context_groups", f"cid_{cid}") and library.holds(cid, *code) is False:
        group = library.members(cid)
        problem = f"names CID {cid} ({group.name}), which lacks this code"
        if not group.closed:
            yield _IDENTIFIER, (rules.CODE_EXTENDS_GROUP, f"{problem} but may be extended")
        elif _text(item, _VERSION)[:8] == (version := library.version(cid)) != "":
            yield _IDENTIFIER, (rules.CODE_OUTSIDE_GROUP, f"{problem} and may not be extended")
        else:
            problem += f" in its version {version}" * bool(version)
            yield _IDENTIFIER, (rules.CODE_EXTENDS_GROUP, f"{problem}; another may have it")


def _text(item: Item, tag: int) -> str:
    """Empty unless it is one Value in ASCII, as all that it is compared with is."""
    raw = item[tag][1] if tag in item else None
    values = decode(item[tag]) if isinstance(raw, bytes) and raw.isascii() else None
    return values[0] if values and len(values) == 1 and isinstance(values[0], str) else ""
