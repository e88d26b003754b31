"""An item in its place: the ways from it to the items around it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Self, TypeAlias

from iodc import caches
from iodc.item import Item
from iodc.privacy import HIDDEN
from iodc.reading.decode import decode
from iodc.reading.meta import TRANSFER_SYNTAX
from iodc.runtime.conditions import Condition, Read
from iodc.runtime.logic import UNKNOWN, every, some
from iodc.runtime.presence import REPEATS, all_repeats, is_repeating
from iodc.runtime.run import Pending, Run
from iodc.runtime.tables import Private
from iodc.runtime.view import View

_SPECIFIC_CHARACTER_SET = 0x00080005
_FIRST_OVERLAY = 0x6000
_PRIVATE_BLOCKS = range(0x10, 0x100)
_MOST_FRAMES_SHOWN = 3
_MOST_VALUES_SHOWN = 8
_WHOSE = {
    "parent": " of the enclosing item",
    "first": " of the first item",
    "previous": " of the previous item",
}

_FrameTest: TypeAlias = Callable[["Context"], bool | None]


class Context(View):
    """Every look beyond the item and the top level taints the run: see `Run.clean`."""

    __slots__ = ("defined_tags", "faults", "number_in_sequence", "outer", "sequence", "top")
    run: Run[Context]

    def __init__(
        self, elements: Item, run: Run[Context], outer: Self | None, sequence: int, number: int
    ) -> None:
        self.elements = elements
        self.known = caches.new_dict()
        self.run = run
        self.outer = outer
        self.top: Context = self if outer is None else outer.top
        self.sequence = sequence
        self.number_in_sequence = number
        self.defined_tags: list[frozenset[int] | None] = []
        """The tags of each table that describes this item; None for "any attribute"."""
        self.faults: list[Pending] = []

    def path(self) -> tuple[tuple[int, int], ...]:
        item, steps = self, []
        while item.outer is not None:
            steps.append((item.sequence, item.number_in_sequence))
            item = item.outer
        return tuple(reversed(steps))

    def charset(self) -> tuple[str, ...]:
        self.run.taints += 1
        if element := self.elements.get(_SPECIFIC_CHARACTER_SET):
            return tuple(map(str, decode(element) or ()))
        return self.outer.charset() if self.outer else ()

    @property
    def parent(self) -> Context:
        self.run.taints += 1
        return self.outer or self.run.nowhere

    @property
    def first(self) -> Context:
        return self.parent.item(self.sequence, 1)

    @property
    def previous(self) -> Context:
        return self.parent.item(self.sequence, self.number_in_sequence - 1)

    @property
    def shared(self) -> Context:
        return self.run.frames.shared

    @property
    def meta(self) -> Self:
        meta = type(self)(self.run.meta, self.run, None, 0, 0)
        meta.top = self.top
        return meta

    def item_number(self) -> float:
        self.run.taints += 1
        return self.number_in_sequence or UNKNOWN

    def item_count(self) -> float:
        return self.parent.count(self.sequence) or UNKNOWN

    def raw_items(self, tag: int) -> list[Item]:
        element = self.elements.get(tag)
        return element[1] if element is not None and isinstance(element[1], list) else []

    def sequences(self) -> Item:
        return {tag: element for tag, element in self.elements.items() if element[0] == "SQ"}

    def item(self, tag: int, number: int) -> Context:
        items = self.raw_items(tag)
        if 1 <= number <= len(items):
            return Context(items[number - 1], self.run, self, tag, number)
        return self.run.nowhere

    def items(self, tag: int) -> Iterator[Self]:
        for number, elements in enumerate(self.raw_items(tag), 1):
            yield type(self)(elements, self.run, self, tag, number)

    def nearest(self, tag: int, frame: Context | None = None) -> Context:
        """The closest item, going outward, that holds the attribute or whose table defines it."""
        item = self
        while item.outer is not None:
            if tag in item.elements or any(tags and tag in tags for tags in item.defined_tags):
                return item
            self.run.taints += 1
            item = item.outer
        return frame if frame is not None and tag in frame.elements else item

    def changes(self, tag: int) -> bool:
        siblings = self.parent.raw_items(self.sequence)
        key = ("changes", id(siblings), tag)
        if key not in self.run.gathered:
            values = {item.decoded(tag) for item in self.parent.items(self.sequence)}
            self.run.gathered[key] = len(values - {(), None}) > 1
        return bool(self.run.gathered[key])

    def frames(self, *tags: int, held: tuple[int, ...] = ()) -> Sequence[Context]:
        """Every frame, as an item with these attributes of its functional groups.

        Of the attributes in `held`, only the presence is asked.
        """
        return self.run.frames[tags, held][0]

    def kinds_of_frame(self, *tags: int, held: tuple[int, ...] = ()) -> Sequence[Context]:
        """Of `frames`, one for all that agree in these attributes."""
        return self.run.frames[tags, held][1]

    def these_frames(self, *tags: int, held: tuple[int, ...] = ()) -> Sequence[Context]:
        """This frame; outside a per-frame item, one of each kind of frame."""
        run = self.run
        if not (run.iod.shared or run.iod.per_frame):
            return (run.nowhere,)
        if run.lacking:
            kinds = run.frames[tags, held + run.lacking][1]
            return [kind for kind in kinds if kind.elements.keys().isdisjoint(run.lacking)]
        each, kinds = run.frames[tags, held]
        if len(kinds) == 1:
            return kinds
        item = self
        while item.outer is not None and item.outer.outer is not None:
            item = item.outer
        run.taints += 1
        run.frame_reads.append(each)
        if item.outer is not None and item.sequence == run.iod.per_frame:
            return (each[item.number_in_sequence - 1],)
        return kinds

    def some_frame(self, test: _FrameTest, *tags: int, held: tuple[int, ...] = ()) -> bool | None:
        """Of `these_frames`, for a test that looks only at the frame and the top level."""
        frames = self.these_frames(*tags, held=held)
        return test(frames[0]) if len(frames) == 1 else self._of_kinds(some, test, frames)

    def every_frame(self, test: _FrameTest, *tags: int, held: tuple[int, ...] = ()) -> bool | None:
        frames = self.these_frames(*tags, held=held)
        return test(frames[0]) if len(frames) == 1 else self._of_kinds(every, test, frames)

    def _of_kinds(
        self,
        join: Callable[[Iterable[bool | None]], bool | None],
        test: _FrameTest,
        kinds: Sequence[Context],
    ) -> bool | None:
        """Each call brings a new lambda, but its code is the same object."""
        question = join, id(test.__code__), id(kinds)
        return self.run.recall(question, lambda: join(map(test, kinds)), (test.__code__, kinds))

    def module(self, table_id: str) -> bool | None:
        return self.run.modules.by_id.get(table_id, False)

    def in_iod(self, *iod_ids: str) -> bool:
        return self.run.iod.is_among(iod_ids)

    def fact(self, name: str) -> bool | None:
        return self.run.facts.get(name)

    def transfer_syntax(self) -> str | float:
        return self.run.transfer_syntax or UNKNOWN

    def looked_up(self, tag: float, column: int) -> str | float:
        """The keyword, the VR or the VM that the dictionary gives for a tag."""
        entry = self.run.log.dictionary.lookup(tag) if isinstance(tag, int) else None
        return str(entry[column]) if entry else UNKNOWN

    def holds(self, tag: float) -> bool | None:
        return tag in self.elements if self.looked_up(tag, 0) is not UNKNOWN else None

    def repeats(self, *tags: int) -> list[int]:
        """The offsets of the repeating groups in which one of these attributes is present."""
        if not self.elements.keys().isdisjoint(all_repeats(tags)):
            return [r for r in REPEATS if any(tag + r in self.elements for tag in tags)]
        return []

    def each_repeat(self, *tags: int, at_least_one: bool = False) -> Iterator[None]:
        """Makes each of those groups the one at hand."""
        before = self.run.repeat
        for offset in self.repeats(*tags) or [0] * at_least_one:
            self.run.repeat = offset
            yield
        self.run.repeat = before

    def overlay_group(self) -> float:
        return _FIRST_OVERLAY + ((self.run.repeat or 0) >> 16)

    def repeated(self, tag: int) -> int:
        """The attribute's tag in the repeating group at hand, or else the first that holds it."""
        if self.run.repeat is not None:
            return tag + self.run.repeat
        return next((tag + r for r in REPEATS if tag + r in self.elements), tag)

    def private(self, attribute: Private) -> int:
        """The tag in the creator's block; without the creator, a tag that is absent."""
        group = attribute.group << 16
        blocks = [b for b in _PRIVATE_BLOCKS if group | b in self.elements]
        owned = [b for b in blocks if self.value(group | b) == attribute.creator]
        free = (
            b
            for b in _PRIVATE_BLOCKS
            if b not in blocks and group | b << 8 | attribute.element not in self.elements
        )
        tag = group | (owned[0] if owned else next(free, 0)) << 8 | attribute.element
        self.run.log.private_keywords[tag] = attribute.keyword
        vr, raw = self.elements.get(tag, ("", b""))
        if vr == "UN" and attribute.vr not in ("SQ", "UN"):
            self.elements = self.elements | {tag: (attribute.vr, raw)}
        return tag

    def forget(self, elements: Item) -> None:
        """Back to the elements as read: which were given a VR depends on which checks ran."""
        if self.elements is not elements:
            self.elements, self.known = elements, caches.new_dict()

    def evidence(self, reads: Iterable[Read]) -> Iterator[str]:
        """What the attributes and facts that a condition reads hold."""
        for read in reads:
            if isinstance(read, str):
                yield self.show_fact(read)
                continue
            scope, attribute = read if isinstance(read, tuple) else ("", read)
            if scope == "nearest_frame":
                scope = "frame" if self._is_of_frame(self._tag(attribute)) else "nearest"
            if scope == "frame":
                yield self.show_frame(self._tag(attribute))
            elif scope != "unshown":
                item = self._in_scope(scope, attribute)
                tag, whose = item._tag(attribute), _WHOSE.get(scope, "")
                yield f"{self.run.label(tag)}{whose} {item.state(tag)}"

    def tags_read(self, condition: Condition) -> Iterator[int]:
        for read in condition.reads:
            if not isinstance(read, str):
                scope, attribute = read if isinstance(read, tuple) else ("", read)
                is_own = scope in ("frame", "nearest_frame", "unshown")
                item = self if is_own else self._in_scope(scope, attribute)
                yield item._tag(attribute)

    def _is_of_frame(self, tag: int) -> bool:
        frames = self.these_frames(tag) if self.nearest(tag).outer is None else ()
        return any(tag in frame.elements for frame in frames)

    def _in_scope(self, scope: str, attribute: int | Private) -> Context:
        if scope == "nearest":
            return self.nearest(self._tag(attribute))
        item = self
        for step in filter(None, scope.split(".")):
            item = getattr(item, step)
        return item

    def _tag(self, attribute: int | Private) -> int:
        if isinstance(attribute, Private):
            return self.private(attribute)
        return self.repeated(attribute) if is_repeating(attribute) else attribute

    def show(self, tag: int) -> str:
        return f"{self.run.label(tag)} {self.state(tag)}"

    def show_frame(self, tag: int) -> str:
        frames = self.these_frames(tag)

        def shown() -> str:
            states = dict.fromkeys(frame.state(tag) for frame in frames)
            return f"{self.run.label(tag)} {' or '.join(list(states)[:_MOST_FRAMES_SHOWN])}"

        if len(frames) == 1:
            return shown()
        return self.run.recall(("shown", tag, id(frames)), shown, frames)

    def show_fact(self, name: str) -> str:
        asserted = {True: "asserted", False: "denied", None: "not asserted"}
        return f"{name} is {asserted[self.fact(name)]}"

    def show_number(self, value: float, personal: bool = False) -> str:
        if personal and not self.run.log.show_values:
            return HIDDEN
        return "?" if value != value else f"{value:.15g}"

    def show_values(self, tag: int, position: int = 0) -> str:
        values = self._at(tag, position) if position else self.decoded(tag)
        if self.is_empty(tag, position):
            return "empty"
        if not values:
            return "?" if values is None else "absent"
        shown = [self.quote(tag, value) for value in values[:_MOST_VALUES_SHOWN]]
        return "\\".join(shown + ["..."] * (len(values) > _MOST_VALUES_SHOWN))

    def show_transfer_syntax(self) -> str:
        uid = self.run.transfer_syntax
        return self.run.log.quote(TRANSFER_SYNTAX, "UI", uid) if uid else "?"

    def show_text(self, value: str | float, personal: bool = False) -> str:
        if personal and isinstance(value, str):
            return repr(value) if self.run.log.show_values else HIDDEN
        return value if isinstance(value, str) else "?"

    def if_asked(self, shown: str) -> str:
        return shown if self.run.log.show_values else HIDDEN

    def show_tag(self, value: float) -> str:
        return self.run.label(value) if isinstance(value, int) else "?"
