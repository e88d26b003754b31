"""Tunes the garbage collector for a process that holds a schema."""

import gc


def collect_rarely() -> None:
    """A schema is millions of objects that stay. At Python's rate, walking them takes a third of
    a command's time."""
    gc.set_threshold(200_000)
