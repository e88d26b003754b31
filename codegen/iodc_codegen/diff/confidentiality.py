"""Compares the tables of PS3.15 Annex E, which only the profile `deidentified` applies."""

from __future__ import annotations

from collections.abc import Iterator

from iodc_codegen.analysis.comparison.differences import Effect, changed
from iodc_codegen.diff.changes import Action, Change
from iodc_codegen.schema.confidentiality import Actions, Confidentiality, shown_tag


def confidentiality_changes(old: Confidentiality, new: Confidentiality) -> Iterator[Change]:
    """Neutral, as no verdict changes without the profile. An older schema has no such tables."""
    if not (old.attributes and new.attributes):
        return
    before, after = _entries(old), _entries(new)
    for subject in sorted(before.keys() | after.keys()):
        was, now = before.get(subject), after.get(subject)
        if was != now:
            action: Action = "changed" if was and now else "added" if now else "removed"
            details = changed(action=(was, now))
            yield Change("rule", action, f"de-identification of {subject}", Effect.NEUTRAL, details)


def _entries(tables: Confidentiality) -> dict[str, str]:
    safe = tables.safe_private.items()
    return {
        **{shown_tag(each.tag): _words(each.actions) for each in tables.attributes},
        **{f"{e.type} ({e.value}, {e.scheme})": _words(e.actions) for e in tables.concepts},
        **{f"{shown_tag(tag)} {creator}": "safe" for creator, tags in safe for tag in tags},
    }


def _words(actions: Actions) -> str:
    return ", ".join(
        [actions.basic, *(f"{action} with {name}" for name, action in actions.options)]
    )
