"""Lists in words."""

from __future__ import annotations

from collections.abc import Sequence


def listed(names: Sequence[str], joint: str) -> str:
    """As in "A, B or C"."""
    return f"{', '.join(names[:-1])} {joint} {names[-1]}" if len(names) > 1 else names[0]
