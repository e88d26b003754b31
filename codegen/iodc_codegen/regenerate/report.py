"""Lays the review out as text, or as Markdown for a pull request."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from iodc_codegen.markdown import bullets, span
from iodc_codegen.regenerate.entries import Sentence
from iodc_codegen.regenerate.review import Review

_SHOWN = 10
_SHOWN_OF_FAULTS = 40


def as_text(review: Review, *, everything: bool) -> Iterator[str]:
    """What needs action comes last, where a terminal leaves it in sight."""
    yield from (f"  {each}" for each in review.parts)
    hidden = False
    for heading, entries, most in _sections(review):
        shown = entries if everything else entries[:most]
        hidden |= len(shown) < len(entries)
        yield f"{heading}: {len(entries)}"
        for entry in shown:
            first, *rest = _lines(entry, str)
            yield from (f"  {first}", *(f"    {line}" for line in rest))
        if 0 < len(shown) < len(entries):
            yield f"  and {len(entries) - len(shown)} more"
    if hidden:
        yield "ALL=1 (--all) lists every entry."


def as_markdown(review: Review, summary: str) -> str:
    """Every entry, with what needs action first."""
    text = f"## {span(summary)}\n\n" + "".join(f"- {each}\n" for each in review.parts)
    for heading, entries, most in reversed(_sections(review)):
        body = "".join(bullets(_lines(entry, span)) for entry in entries)
        title = f"<summary>{heading} ({len(entries):,})</summary>"
        text += f"\n<details{' open' * bool(most)}>{title}\n\n{body}\n</details>\n"
    return text


def _sections(review: Review) -> list[tuple[str, Sequence[Sentence | str], int]]:
    """Each with the number of entries that a terminal shows."""
    sections: list[tuple[str, Sequence[Sentence | str], int]] = [
        ("Left out of the import", review.skipped, 0),
        ("Ambiguous scopes", review.ambiguities, 0),
        ("Mistakes in the standard", review.slips, _SHOWN),
        ("New sentences", review.new, _SHOWN),
        ("Reworded sentences", review.reworded, _SHOWN),
        ("New in the ledger", review.new_in_ledger, _SHOWN),
        ("Changed in the ledger", review.changed_in_ledger, _SHOWN),
        ("Ledger entries whose sentence is gone", review.gone, _SHOWN),
        ("Sentences without an entry in the ledger", review.unaccounted, _SHOWN),
        ("Unread sentences", review.unread, _SHOWN),
        ("Rows and tables that cannot be read", review.unreadable, _SHOWN_OF_FAULTS),
        ("Readings, rules and patches that no longer apply", review.stale, _SHOWN),
    ]
    return [each for each in sections if each[1]]


def _lines(entry: Sentence | str, quote: Callable[[str], str]) -> Iterator[str]:
    if isinstance(entry, str):
        yield quote(entry)
        return
    yield f"{quote(entry.now.fingerprint)}  {quote(entry.where)}"
    details = [("text", entry.now.text), ("now", entry.now.formula)]
    if was := entry.was:
        details += [
            ("former sentence", was.fingerprint),
            ("former text", was.text),
            ("was", was.formula),
        ]
    for label, text in (*details, *(("note", each) for each in entry.remarks)):
        if text:
            yield f"{label + ':':5} {quote(text)}"
    if entry.link:
        yield entry.link
