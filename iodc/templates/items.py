"""The content items of a data set: a report's tree, or a sequence with its modifiers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from iodc import caches
from iodc.codes.library import OLD_SNOMED, Key, Library
from iodc.item import Item
from iodc.reading.decode import decode
from iodc.runtime.pointers import items_of

CONTENT = 0x0040A730
MODIFIERS = 0x00400441
RELATIONSHIP = 0x0040A010
VALUE_TYPE = 0x0040A040
CONCEPT_NAME = 0x0040A043
CONCEPT_CODE = 0x0040A168
MEASURED_VALUE = 0x0040A300
QUALIFIER = 0x0040A301
UNITS = 0x004008EA
TEMPLATE = 0x0040A504
REFERENCE = 0x0040DB73
_MAPPING_RESOURCE = 0x00080105
_TEMPLATE_IDENTIFIER = 0x0040DB00
_CODE_VALUES = (0x00080100, 0x00080119, 0x00080120)
_SCHEME = 0x00080102
_CHARACTER_SET = 0x00080005

UNREADABLE: Key = ("", "")
"""Stands for a code that is itself at fault, and so may be any."""
Path: TypeAlias = tuple[tuple[int, int], ...]


def text_of(elements: Item, tag: int) -> str:
    element = elements.get(tag)
    values = None if element is None else decode(element)
    return str(values[0]) if values else ""


class Tree:
    """What the items of one tree share."""

    def __init__(
        self,
        library: Library,
        top: Item,
        holder: Item,
        path: Path,
        sequence: int,
        *,
        is_bare: bool = False,
    ) -> None:
        """A bare tree has only its root."""
        self.library = library
        self.path = path
        """Leads to the holder."""
        self.is_report = sequence == CONTENT
        charset = decode(top[_CHARACTER_SET]) if _CHARACTER_SET in top else None
        self.charset = tuple(map(str, charset or ()))
        self.old_codes: set[Key] = set()
        """The SCT codes that are written in the retired style."""
        self.kept: dict[str, Any] = {}
        """What formulas have worked out about the whole tree."""
        self._codes: dict[int, Key] = caches.new_dict()
        self.root = ContentItem(self, holder, None, 0, 1)
        self.top = self.root if top is holder else ContentItem(self, top, None, 0, 1)
        references: list[ContentItem] = []
        if not is_bare:
            self._grow(self.root, sequence, references)
        for item in references:
            item.refer_to(self._find(item.elements))

    def code(self, elements: Item, tag: int) -> Key | None:
        """That of a code sequence; None if it is absent."""
        if tag not in elements:
            return None
        items = items_of(elements, tag)
        return self.code_in(items[0]) if items else UNREADABLE

    def code_in(self, item: Item) -> Key:
        key = self._codes.get(id(item))
        if key is None:
            value = next(filter(None, (text_of(item, tag) for tag in _CODE_VALUES)), "")
            scheme = text_of(item, _SCHEME)
            is_whole = value and (scheme or _CODE_VALUES[2] in item)
            key = self._codes[id(item)] = (
                self.library.current(value, scheme) if is_whole else UNREADABLE
            )
            if scheme in OLD_SNOMED:
                self.old_codes.add(key)
        return key

    def is_vague(self, code: Key) -> bool:
        return code == UNREADABLE or self.library.is_retired(code)

    def _grow(self, item: ContentItem, sequence: int, references: list[ContentItem]) -> None:
        if below := items_of(item.elements, sequence):
            item.children = [
                ContentItem(self, each, item, sequence, number)
                for number, each in enumerate(below, 1)
            ]
            inner = CONTENT if self.is_report else MODIFIERS
            for child in item.children:
                if child.by_reference:
                    references.append(child)
                elif inner in child.elements:
                    self._grow(child, inner, references)

    def _find(self, elements: Item) -> ContentItem | None:
        first, *steps = decode(elements[REFERENCE]) or (0,)
        item = self.root
        for step in steps:
            if not isinstance(step, int) or not 1 <= step <= len(item.children):
                return None
            item = item.children[step - 1]
        return item if first == 1 and not item.by_reference else None


class ContentItem:
    """An empty relationship or value type is unknown, and fits every row."""

    __slots__ = (
        *("by_reference", "children", "concept", "elements", "number", "parent"),
        *("relationship", "sequence", "target", "tree", "value_type"),
    )

    def __init__(
        self, tree: Tree, elements: Item, parent: ContentItem | None, sequence: int, number: int
    ) -> None:
        self.tree = tree
        self.elements = elements
        self.parent = parent
        self.sequence = sequence
        self.number = number
        self.children: Sequence[ContentItem] = ()
        self.relationship = text_of(elements, RELATIONSHIP) if tree.is_report else ""
        value_type = text_of(elements, VALUE_TYPE)
        self.value_type = "NUM" if value_type == "NUMERIC" else value_type
        self.concept = tree.code(elements, CONCEPT_NAME)
        self.by_reference = tree.is_report and REFERENCE in elements and not value_type
        self.target: ContentItem | None = None
        """What a by-reference item leads to."""

    def refer_to(self, target: ContentItem | None) -> None:
        self.target = target
        self.value_type = target.value_type if target else ""
        self.concept = target.concept if target else UNREADABLE

    @property
    def value(self) -> Key | None:
        return self.tree.code((self.target or self).elements, CONCEPT_CODE)

    @property
    def units(self) -> Key | None:
        elements = (self.target or self).elements
        measured = items_of(elements, MEASURED_VALUE)
        return self.tree.code(measured[0] if measured else elements, UNITS)

    @property
    def is_modifier(self) -> bool:
        """Any item with a concept name may have these (PS3.16 6.2.4)."""
        return self.relationship == "HAS CONCEPT MOD" and bool(self.parent and self.parent.concept)

    @property
    def declared(self) -> tuple[str, str] | None:
        """The mapping resource and the identifier of the template that it names."""
        for item in items_of(self.elements, TEMPLATE):
            return text_of(item, _MAPPING_RESOURCE), text_of(item, _TEMPLATE_IDENTIFIER)
        return None

    def outward(self) -> Iterator[ContentItem]:
        """Itself, and then each item that it is below."""
        item: ContentItem | None = self
        while item is not None:
            yield item
            item = item.parent

    @property
    def path(self) -> Path:
        steps = [(each.sequence, each.number) for each in self.outward() if each.parent]
        return (*self.tree.path, *reversed(steps))

    @property
    def position(self) -> str:
        """As in a Referenced Content Item Identifier: "1.4.2"."""
        numbers = [str(e.number) for e in self.outward() if e.parent or self.tree.is_report]
        return ".".join(reversed(numbers))
