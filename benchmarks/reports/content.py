"""Makes content items, and edits a content tree by position, such as "1.4.2"."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import deepcopy

from pydicom import Dataset

Edit = Callable[[Dataset], object]
CONTAINS, MODIFIER, CONTEXT = "CONTAINS", "HAS CONCEPT MOD", "HAS OBS CONTEXT"
PROPERTY, INFERRED = "HAS PROPERTIES", "INFERRED FROM"
_VALUES = {
    "TEXT": ("TextValue", "Text"),
    "UIDREF": ("UID", "2.25.7"),
    "PNAME": ("PersonName", "Doe^Jane"),
    "DATETIME": ("DateTime", "20240102030405"),
    "CONTAINER": ("ContinuityOfContent", "SEPARATE"),
}


def code(words: str) -> Dataset:
    """From a scheme, a value and a meaning: "DCM 121071 Finding". A _ is a space in the value."""
    scheme, value, meaning = words.split(" ", 2)
    entry = Dataset()
    entry.CodeValue = value.replace("_", " ")
    entry.CodingSchemeDesignator, entry.CodeMeaning = scheme, meaning
    return entry


def item(relationship: str, value_type: str, name: str, *children: Dataset) -> Dataset:
    made = Dataset()
    made.RelationshipType, made.ValueType = relationship, value_type
    made.ConceptNameCodeSequence = [code(name)]
    if value_type in _VALUES:
        setattr(made, *_VALUES[value_type])
    if children:
        made.ContentSequence = list(children)
    return made


def container(name: str, *children: Dataset) -> Dataset:
    return item(CONTAINS, "CONTAINER", name, *children)


def coded(relationship: str, name: str, value: str, *children: Dataset) -> Dataset:
    made = item(relationship, "CODE", name, *children)
    made.ConceptCodeSequence = [code(value)]
    return made


def number(name: str, units: str, *children: Dataset, value: int = 1) -> Dataset:
    measured = Dataset()
    measured.NumericValue = value
    measured.MeasurementUnitsCodeSequence = [code(f"UCUM {units}")]
    made = item(CONTAINS, "NUM", name, *children)
    made.MeasuredValueSequence = [measured]
    return made


def at(root: Dataset, position: str) -> Dataset:
    for step in position.split(".")[1:]:
        root = root.ContentSequence[int(step) - 1]
    return root


def walk(root: Dataset) -> Iterator[Dataset]:
    yield root
    for child in root.get("ContentSequence") or ():
        yield from walk(child)


def remove(*positions: str) -> Edit:
    """The positions are in the tree's order."""

    def edit(root: Dataset) -> None:
        for position in reversed(positions):
            above, _, last = position.rpartition(".")
            parent = at(root, above)
            del parent.ContentSequence[int(last) - 1]
            if not parent.ContentSequence:
                del parent.ContentSequence

    return edit


def insert(position: str, *items: Dataset) -> Edit:
    """The first of the items gets this position."""

    def edit(root: Dataset) -> None:
        above, _, last = position.rpartition(".")
        parent, index = at(root, above), int(last) - 1
        children = list(parent.get("ContentSequence") or ())
        parent.ContentSequence = [*children[:index], *map(deepcopy, items), *children[index:]]

    return edit


def copy(source: str, position: str) -> Edit:
    return lambda root: insert(position, at(root, source))(root)


def move(source: str, position: str) -> Edit:
    """The new position is counted without the item."""
    return lambda root: together(remove(source), insert(position, at(root, source)))(root)


def replace(position: str, new: Dataset) -> Edit:
    return together(remove(position), insert(position, new))


def change(position: str, **attributes: object) -> Edit:
    def edit(root: Dataset) -> None:
        for keyword, value in attributes.items():
            setattr(at(root, position), keyword, deepcopy(value))

    return edit


def set_name(position: str, name: str) -> Edit:
    return change(position, ConceptNameCodeSequence=[code(name)])


def set_value(position: str, value: str) -> Edit:
    return change(position, ConceptCodeSequence=[code(value)])


def set_units(position: str, units: str) -> Edit:
    def edit(root: Dataset) -> None:
        measured = at(root, position).MeasuredValueSequence[0]
        measured.MeasurementUnitsCodeSequence = [code(f"UCUM {units}")]

    return edit


def together(*edits: Edit) -> Edit:
    return lambda root: [edit(root) for edit in edits]
