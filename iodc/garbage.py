"""Tunes the garbage collector for a process whose objects mostly stay: modules, or a schema."""

import atexit
import gc


def collect_rarely() -> None:
    """At Python's rate, walking them takes a tenth of a check's start, and a third of a command
    that holds a schema."""
    gc.set_threshold(200_000)


def spare_at_exit() -> None:
    """Python would walk them all again, several times, as it shuts down."""
    atexit.register(gc.freeze)
