"""Says what an edit does."""

from __future__ import annotations

from dataclasses import dataclass

from iodc.dictionary import Dictionary
from iodc.findings import Step
from iodc.item import Element, Instance
from iodc.reading import vr as vrs
from iodc.reading.decode import decode
from iodc.remedies import edits
from iodc.remedies.edits import Edit, items_along

_WORDS = {
    edits.ADD_EMPTY: "is added, empty",
    edits.DROP_EMPTY: "was empty, and is dropped",
    edits.PADDING: "is padded anew",
    edits.DATE_SEPARATORS: "loses its separators",
    edits.DECIMAL_LENGTH: "is shortened to 16 characters",
    edits.GROUP_LENGTH: "is set to the length of its group",
    edits.FILE_META: "is set in the file meta",
    edits.SUCCESSOR: "takes the value of a retired attribute",
}


@dataclass(frozen=True, slots=True)
class Change:
    """A change to one attribute."""

    remedy: str
    """Its kind, as in `Finding.remedy`."""
    path: str
    tag: int | None
    keyword: str | None
    message: str
    """It quotes no value."""
    old: str | None = None
    new: str | None = None
    """Like `old`, only if values may be shown, and there is one."""
    why_not: str | None = None
    """Why the change was withheld."""


def describe(
    edit: Edit, original: Instance, dictionary: Dictionary, show_values: bool, why_not: str | None
) -> Change:
    if edit.action == "preamble":
        return Change(edit.remedy, "", None, None, "the file gets its header", why_not=why_not)
    item = original.meta if edit.is_in_meta else items_along(original.root, edit.way)[-1]
    old = (item or {}).get(edit.tag)
    if edit.remedy == edits.VR and old:
        words = f"has VR {edit.vr} in place of {old[0]}"
    elif edit.remedy == edits.SUCCESSOR and edit.action == "drop":
        words = f"gives way to {dictionary.label(dictionary.replacements[edit.tag])}"
    else:
        words = _WORDS.get(edit.remedy, f"has VR {edit.vr}")
    return Change(
        edit.remedy,
        ".".join(str(Step(tag, dictionary.keyword(tag), number)) for tag, number in edit.way),
        edit.tag,
        dictionary.keyword(edit.tag),
        f"{dictionary.label(edit.tag)} {words}",
        _shown(old) if show_values else None,
        _shown((edit.vr, edit.value)) if show_values and edit.action == "set" else None,
        why_not,
    )


def _shown(element: Element | None) -> str | None:
    """Text is given byte for byte, with its padding."""
    if element is None or not isinstance(element[1], bytes):
        return None
    if element[0] in vrs.TEXTS:
        return element[1].decode("ascii", "backslashreplace")
    values = decode(element)
    return element[1].hex() if values is None else "\\".join(map(str, values))
