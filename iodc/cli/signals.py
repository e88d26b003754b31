"""Lets a run that is told to stop leave its report and its temporary files in good order."""

from __future__ import annotations

import signal
from contextlib import suppress
from typing import Any


class _Ended(BaseException):
    """Unwinds the run, as KeyboardInterrupt does, but no report is made of it."""


class Signals:
    """Handles only the signals that nobody else does, and only in the main thread."""

    def __init__(self) -> None:
        self._is_held = self._is_pending = False
        self._former: dict[int, Any] = {}

    def __enter__(self) -> Signals:
        for name in ("SIGINT", "SIGTERM", "SIGHUP"):
            number = getattr(signal, name, None)  # Windows has no SIGHUP.
            default = signal.default_int_handler if name == "SIGINT" else signal.SIG_DFL
            if number is not None and signal.getsignal(number) == default:
                with suppress(ValueError):
                    self._former[number] = signal.signal(number, self._handle)
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        for number, handler in self._former.items():
            signal.signal(number, handler)
        if isinstance(error, _Ended):
            signal.raise_signal(error.args[0])
            raise SystemExit(128 + error.args[0])  # A container's first process outlives that.

    def hold(self) -> None:
        """From now on, Ctrl-C waits for `release`. A second one ends the run."""
        self._is_held = True

    def release(self) -> None:
        is_pending, self._is_held, self._is_pending = self._is_pending, False, False
        if is_pending:
            raise KeyboardInterrupt

    def _handle(self, number: int, frame: object) -> None:
        if number != signal.SIGINT or self._is_pending:
            raise _Ended(number)
        if not self._is_held:
            raise KeyboardInterrupt
        self._is_pending = True
