"""Gives a data set's pixel data the facts about its values."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace

from iodc.batch.rules import CRASHED
from iodc.dictionary import Dictionary
from iodc.item import Bulk, Instance
from iodc.log import Log, LogEntry
from iodc.pixels.compressed import measure_frames
from iodc.pixels.failures import Crashed, Inconsistent, Unchecked
from iodc.pixels.layout import DESCRIPTION, layout_of
from iodc.pixels.locating import ELSEWHERE, Rereadable
from iodc.pixels.native import add_native
from iodc.pixels.rules import NOT_CHECKED
from iodc.pixels.tally import Tally
from iodc.pixels.values import PixelValues
from iodc.reading import UnreadableError
from iodc.reading.refusal import Refusal
from iodc.reading.rules import UNREADABLE
from iodc.reading.syntax import EXPLICIT_BIG
from iodc.reading.vr import PIXELS

_PROVIDER_URL = 0x00287FE0


def with_values(
    instance: Instance, source: Rereadable, log: Log
) -> tuple[Instance, list[LogEntry]]:
    """`instance` was read from `source`. Where the values stay unknown, `log` says why.

    Also gives the notes that must wait for `note_unexplained`.
    """
    root = dict(instance.root)
    reasons: dict[int, Unchecked] = {}
    if PIXELS.isdisjoint(root) and _PROVIDER_URL in root:
        reasons[_PROVIDER_URL] = Unchecked(ELSEWHERE)
    for tag in sorted(PIXELS.intersection(root)):
        vr, bulk = root[tag]
        if not isinstance(bulk, Bulk):
            continue
        try:
            values, unchecked = _measure(instance, source, tag, bulk, log.dictionary)
            root[tag] = vr, replace(bulk, pixels=values)
            reasons |= {tag: unchecked} if unchecked else {}
        except Unchecked as reason:
            reasons[tag] = reason
        except (EOFError, OSError, Refusal, UnreadableError):
            message = "the pixel data could not be read a second time, so its values are unchecked"
            log.add(UNREADABLE, (), tag, message)
        except Crashed as crash:
            message = f"a decoder died or hung on {crash}, so the pixel values are unchecked"
            log.add(CRASHED, (), tag, message)
    waiting: list[LogEntry] = []
    for tag, why in reasons.items():
        note = LogEntry(NOT_CHECKED, (), tag, f"the pixel values were not checked: {why}")
        (waiting.append if isinstance(why, Inconsistent) else log.record)(note)
    return instance._replace(root=root), waiting


def note_unexplained(notes: Sequence[LogEntry], log: Log) -> None:
    """Call when the rules have run. A note would repeat an error on the pixels' description."""
    for entry in log.entries:
        is_of_pixels = entry.tag in DESCRIPTION | PIXELS or entry.rule.id.startswith("stream-")
        if is_of_pixels and not entry.path and entry.rule.severity == "error":
            return
    for note in notes:
        log.record(note)


def _measure(
    instance: Instance, source: Rereadable, tag: int, bulk: Bulk, dictionary: Dictionary
) -> tuple[PixelValues, Unchecked | None]:
    syntax = instance.transfer_syntax
    known = dictionary.transfer_syntaxes.get(syntax or "")
    if known is None and (syntax or bulk.encapsulated):
        raise Unchecked("the transfer syntax is not known")
    if bulk.length is None and not bulk.encapsulated:
        raise Unchecked(ELSEWHERE)
    if known and bulk.encapsulated and known.pixels != "encapsulated":
        raise Inconsistent("the pixel data is not in the form of its transfer syntax")
    layout = layout_of(instance.root, tag)
    if not bulk.encapsulated and bulk.length not in layout.native_lengths:
        raise Inconsistent("the pixel data is not as long as its description needs")
    is_big_endian = syntax == EXPLICIT_BIG or (syntax is None and source.was_big_endian)
    if is_big_endian and layout.kind != "f" and layout.allocated > 16:
        raise Unchecked("writers differ in how they order the words of a big endian cell")
    fragments = bulk.fragments
    if bulk.encapsulated and fragments is None:
        with ExitStack() as held:
            fragments = source.locate(tag, bulk, held).fragments(instance.root, dictionary)
    with ExitStack() as held:
        value = source.locate(tag, bulk, held)
        if syntax and bulk.encapsulated:
            return measure_frames(value, fragments, layout, syntax)
        vr = instance.root[tag][0]
        if is_big_endian and (vr != "OB" or layout.allocated > 8):
            value.swap = vr if vr in ("OD", "OF") else "OW"
        tally = Tally(layout)
        add_native(value, layout, tally)
        return tally.values(), None
