"""States the slices of one data set: its frames, or itself."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from math import hypot

from iodc.instances.declarations import PER_FRAME, SOP_INSTANCE_UID, InstanceRule, Stacks
from iodc.instances.stacks.slices import Numbers, Slice
from iodc.item import Element, Item
from iodc.reading.decode import decode
from iodc.runtime.pointers import per_frame_items, shared_item

POSITION, ORIENTATION, SPACING = 0x00200032, 0x00200037, 0x00280030
ROWS, COLUMNS = 0x00280010, 0x00280011
_THICKNESS = 0x00180050
_PRIVATE = 0x10000
_FARTHEST = 1e9
_MOST_SKEW = 0.1
"""Whether cosines are exact is the standard's rule. These only have to give a normal."""
_CONTENT_BYTES = 8


class Frames:
    def __init__(
        self,
        stacks: Stacks,
        spell: Callable[[Element], bytes | None],
        digest: Callable[[bytes, int], bytes],
    ) -> None:
        self._stacks = stacks
        self._spell = spell
        self._digest = digest
        named = (*stacks.leave_out, *stacks.stack_by, *stacks.labels)
        self._wanted = frozenset((POSITION, ORIENTATION, SPACING, _THICKNESS, *named))
        self._groups: dict[int, Item] = {}
        self._labels: dict[object, str] = {}

    def slices(self, rule: InstanceRule, root: Item) -> Iterator[Slice]:
        common = {tag: root[tag] for tag in self._wanted if tag in root}
        common |= self._in_groups(shared_item(root))
        size = _numbers(root.get(ROWS), 1) + _numbers(root.get(COLUMNS), 1)
        instance = self._label(root.get(SOP_INSTANCE_UID), _CONTENT_BYTES)
        left_out = {SOP_INSTANCE_UID, PER_FRAME, *rule.excepted}
        said = [
            (tag, value)
            for tag, (_, value) in root.items()
            if isinstance(value, bytes | list) and tag not in left_out and tag & 0xFFFF
        ]
        of_file = self._digest(repr(said).encode(), _CONTENT_BYTES)
        frames = per_frame_items(root)
        for number, frame in enumerate(frames or [{}], bool(frames)):
            found = common | self._in_groups(frame)
            if not self._is_left_out(found):
                yield Slice(
                    file="",
                    frame=int(number),
                    instance=instance,
                    content=self._digest(of_file + repr(frame).encode(), _CONTENT_BYTES).hex(),
                    stack=",".join([self._label(found.get(tag)) for tag in self._stacks.stack_by]),
                    labels=tuple([self._label(found.get(tag)) for tag in self._stacks.labels]),
                    position=_numbers(found.get(POSITION), 3),
                    orientation=_cosines(found.get(ORIENTATION)),
                    spacing=_numbers(found.get(SPACING), 2),
                    size=size if len(size) == 2 else (),
                    thickness=_numbers(found.get(_THICKNESS), 1),
                )

    def _in_groups(self, holder: Item) -> Item:
        found: Item = {}
        for group in _first_items(holder):
            if (own := self._groups.get(id(group))) is None:
                # A diffusion direction, for one, lies a sequence deeper.
                own = self._groups[id(group)] = {
                    tag: item[tag]
                    for item in (*_first_items(group), group)
                    for tag in self._wanted.intersection(item)
                }
            found = own | found
        return found

    def _is_left_out(self, found: Item) -> bool:
        return any(
            value in values
            for tag, values in self._stacks.leave_out.items()
            if tag in found
            for value in decode(found[tag]) or ()
        )

    def _label(self, element: Element | None, size: int = 4) -> str:
        if element is None:
            return ""
        key = (element if isinstance(element[1], bytes) else id(element[1]), size)
        if (label := self._labels.get(key)) is None:
            spelled = self._spell(element)
            label = self._labels[key] = self._digest(spelled, size).hex() if spelled else ""
        return label


def _first_items(holder: Item) -> list[Item]:
    """A private sequence may repeat any standard attribute with a meaning of its own."""
    return [
        value[0]
        for tag, (_, value) in holder.items()
        if type(value) is list and value and not tag & _PRIVATE
    ]


def _numbers(element: Element | None, count: int) -> Numbers:
    values = (element and decode(element)) or ()
    numbers = [float(v) for v in values if not isinstance(v, str) and abs(v) < _FARTHEST]
    return tuple(numbers) if len(numbers) == len(values) == count else ()


def _cosines(element: Element | None) -> Numbers:
    if cosines := _numbers(element, 6):
        a, b, c, d, e, f = cosines
        skew = max(abs(hypot(a, b, c) - 1), abs(hypot(d, e, f) - 1), abs(a * d + b * e + c * f))
        return cosines if skew <= _MOST_SKEW else ()
    return ()
