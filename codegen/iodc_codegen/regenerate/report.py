"""Lays the review out as text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from iodc_codegen.regenerate.review import Review, Sentence

_SHOWN = 10


def render(review: Review, *, everything: bool) -> Iterator[str]:
    """What needs action comes last, where a terminal leaves it in sight."""
    sections: list[tuple[str, Sequence[Sentence | str], int]] = [
        ("Left out of the import", review.skipped, 0),
        ("Ambiguous scopes", review.ambiguities, 0),
        ("Slips in the standard", review.slips, _SHOWN),
        ("New sentences", review.new, _SHOWN),
        ("Reworded sentences", review.reworded, _SHOWN),
        ("Unread sentences", review.unread, _SHOWN),
        ("Rows and tables that cannot be read", review.unreadable, _SHOWN),
        ("Readings, rules and patches that no longer apply", review.stale, _SHOWN),
    ]
    hidden = False
    for heading, entries, most in sections:
        shown = entries if everything else entries[:most]
        hidden |= len(shown) < len(entries)
        if entries:
            yield f"{heading}: {len(entries)}"
        for entry in shown:
            yield from _lines(entry)
        if 0 < len(shown) < len(entries):
            yield f"  and {len(entries) - len(shown)} more"
    if hidden:
        yield "ALL=1 (--all) lists every entry."


def _lines(entry: Sentence | str) -> Iterator[str]:
    if isinstance(entry, str):
        yield f"  {entry}"
        return
    yield f"  {entry.fingerprint}  {entry.where}"
    details = [("text", entry.text), ("was", entry.former), ("now", entry.formula)]
    for label, text in (*details, *(("note", each) for each in entry.remarks)):
        if text:
            yield f"    {label + ':':5} {text}"
