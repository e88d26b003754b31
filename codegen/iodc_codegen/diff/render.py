"""Writes a diff as text, as Markdown for a pull request comment, or as JSON."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from difflib import SequenceMatcher
from typing import TypeAlias

from iodc.reports.wording import counted, printable
from iodc_codegen.analysis.comparison.differences import Detail, Effect, Situation
from iodc_codegen.diff.changes import EFFECTS, Change, Diff, Sentence, Verdict
from iodc_codegen.markdown import bullets, span

MARKDOWN_BYTES = 60_000
"""GitHub takes 65,536 characters in a comment."""
_LONG_PAIR = 300
_IODS_NAMED = 5
_ERRORS_SHOWN = 5
_KINDS = {"iod": "IOD", "sop class": "SOP class", "dictionary": "dictionary entry", "uid": "UID"}

_Quote: TypeAlias = Callable[[str], str]
"""Makes text from a schema or a file safe for the format."""


def as_json(diff: Diff) -> str:
    counts = Counter(change.effect for change in diff.changes)
    document = {
        "version": 1,
        "old": diff.old,
        "new": diff.new,
        "summary": {str(effect): counts[effect] for effect in EFFECTS},
        "changes": [asdict(change) | {"effect": str(change.effect)} for change in diff.changes],
        "files_checked": diff.files_checked,
        "files": [asdict(verdict) for verdict in diff.verdicts],
    }
    return json.dumps(document, indent=2) + "\n"


def as_text(diff: Diff) -> str:
    lines = [f"{printable(diff.old)} -> {printable(diff.new)}", ""]
    for change in diff.changes:
        heading, *rest = _change(change, printable)
        lines += [f"{change.effect}: {heading}", *(f"    {line}" for line in rest)]
    lines += [""] * bool(diff.changes) + [_summary(diff)]
    if diff.files_checked is not None:
        lines.append("")
        for verdict in diff.verdicts:
            heading, *rest = _verdict(verdict, printable)
            lines += [heading, *(f"    {line}" for line in rest)]
        lines.append(_files_summary(diff))
    return "".join(f"{line}\n" for line in lines)


def as_markdown(diff: Diff, limit: int = MARKDOWN_BYTES) -> str:
    """What does not fit is counted, and the stricter changes get the room first."""
    text = f"## {span(diff.old)} → {span(diff.new)}\n\n{_summary(diff)}\n"
    if diff.files_checked is not None:
        entries = [bullets(_verdict(verdict, span)) for verdict in diff.verdicts]
        text += f"\n### Files\n\n{_files_summary(diff)}\n\n{_fitting(entries, limit // 4)}"
    frames = 200 * len(EFFECTS)
    for effect in EFFECTS:
        entries = [bullets(_change(c, span)) for c in diff.changes if c.effect == effect]
        if entries:
            opened = " open" if Effect.STRICTER in effect or len(diff.changes) <= 10 else ""
            body = _fitting(entries, limit - len(text.encode()) - frames)
            title = f"{str(effect).capitalize()} ({len(entries):,})"
            text += f"\n<details{opened}><summary>{title}</summary>\n\n{body}\n</details>\n"
    return text


FORMATS: dict[str, Callable[[Diff], str]] = {
    "text": as_text,
    "markdown": as_markdown,
    "json": as_json,
}


def _summary(diff: Diff) -> str:
    if not diff.changes:
        return "No change of meaning."
    counts = Counter(change.effect for change in diff.changes)
    parts = ", ".join(f"{counts[effect]:,} {effect}" for effect in EFFECTS if counts[effect])
    return f"{counted(len(diff.changes), 'change')}: {parts}."


def _files_summary(diff: Diff) -> str:
    counts = Counter((verdict.was_ok, verdict.is_ok) for verdict in diff.verdicts)
    return (
        f"Checked {counted(diff.files_checked or 0, 'file')}: {counts[True, False]:,} now failing, "
        f"{counts[False, True]:,} now passing, {counts[False, False]:,} failing with other errors."
    )


def _change(change: Change, quote: _Quote) -> Iterator[str]:
    kind = _KINDS.get(change.kind, change.kind)
    path = " > ".join(change.within)
    if change.kind == "row":
        heading = f"row {quote(' > '.join((*change.within, change.subject)))} {change.action}"
    else:
        heading = f"{kind} {quote(change.subject)} {change.action}"
        heading += f" {'for' if kind.endswith('rule') else 'within'} {quote(path)}" * bool(path)
    heading += f" in {quote(change.table)}" * bool(change.table)
    heading += f" ({quote(change.name)})" * bool(change.name)
    yield heading + f" (Table {quote(change.number)})" * bool(change.number)
    for detail in change.details:
        yield _detail(detail, change, quote)
    for case in change.cases:
        yield _case(case, quote)
    for each in change.sentences:
        yield from _sentence(each, quote)
    if change.kind not in ("iod", "part", "code") and (change.iods or change.table):
        yield _reach(change.iods, quote)
    if change.link:
        yield change.link


def _sentence(sentence: Sentence, quote: _Quote) -> Iterator[str]:
    """A link is safe as it is: the schema admits only plain ids and editions."""
    lead = quote(sentence.where) if sentence.where else f"{sentence.side} formula"
    yield f"{lead}: {quote(sentence.formula)}"
    if sentence.text:
        yield f"{'  ' * bool(sentence.where)}{sentence.side} text: {quote(sentence.text)}"
    if sentence.link:
        yield f"  {sentence.link}"


def _detail(detail: Detail, change: Change, quote: _Quote) -> str:
    one_sided = change.action in ("added", "removed") or detail.aspect.endswith(
        ("added", "removed")
    )
    sides = [side for side in _abridged(detail) if side is not None or not one_sided]
    # A value set's aspect holds its formula.
    aspect = detail.aspect if re.fullmatch(r"[\w, ]+", detail.aspect) else quote(detail.aspect)
    return f"{aspect}: " + " -> ".join("(none)" if side is None else quote(side) for side in sides)


def _abridged(detail: Detail) -> tuple[str | None, str | None]:
    """Of two long formulas, the parts that differ."""
    if not detail.old or not detail.new or len(detail.old + detail.new) < _LONG_PAIR:
        return detail.old, detail.new
    old, new = detail.old.split(), detail.new.split()
    groups = list(SequenceMatcher(None, old, new, autojunk=False).get_grouped_opcodes(3))
    if not groups:
        return detail.old, detail.new
    return (
        _excerpts(old, [(group[0][1], group[-1][2]) for group in groups]),
        _excerpts(new, [(group[0][3], group[-1][4]) for group in groups]),
    )


def _excerpts(words: Sequence[str], spans: Sequence[tuple[int, int]]) -> str:
    text = " ... ".join(" ".join(words[start:end]) for start, end in spans)
    return "... " * (spans[0][0] > 0) + text + " ..." * (spans[-1][1] < len(words))


def _case(case: Situation, quote: _Quote) -> str:
    given = f"if {quote(' and '.join(case.given))}" if case.given else "always"
    return f"{given}: {case.old} -> {case.new}"


def _reach(iods: Sequence[str], quote: _Quote) -> str:
    if not iods:
        return "reaches no IOD that both schemas have"
    more = f" and {len(iods) - _IODS_NAMED} more" * (len(iods) > _IODS_NAMED)
    return f"reaches {quote(', '.join(iods[:_IODS_NAMED]))}{more}"


def _verdict(verdict: Verdict, quote: _Quote) -> Iterator[str]:
    now = "now passes" if verdict.is_ok else "now fails" if verdict.was_ok else "still fails"
    yield f"{now}: {quote(verdict.file)}"
    for word, errors in (("new", verdict.gained), ("gone", verdict.lost)):
        yield from (f"{word}: {quote(error)}" for error in errors[:_ERRORS_SHOWN])
        if len(errors) > _ERRORS_SHOWN:
            yield f"{word}: {len(errors) - _ERRORS_SHOWN} more"


def _fitting(entries: Sequence[str], room: int) -> str:
    for number, entry in enumerate(entries):
        room -= len(entry.encode())
        if room < 0:
            rest = f"- {len(entries) - number:,} more; the text and JSON formats list all\n"
            return "".join(entries[:number]) + rest
    return "".join(entries)
