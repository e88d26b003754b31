"""A progress bar, for a run that takes a while on a terminal."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from typing import Any

DELAY = 1.0


class Progress:
    """Checking does not wait for the files to be counted: the total comes in when it is known."""

    def __init__(self, wanted: bool, count_files: Callable[[], int | None]) -> None:
        self._due = time.monotonic() + DELAY if wanted and sys.stderr.isatty() else None
        self._count_files = count_files
        self._done = 0
        self._bar: Any = None

    def advance(self) -> None:
        self._done += 1
        if self._bar is not None:
            self._bar.update()
        elif self._due is not None and time.monotonic() >= self._due:
            from threading import Thread

            from tqdm import tqdm

            self._bar = tqdm(initial=self._done, unit=" files", leave=False, dynamic_ncols=True)
            Thread(target=self._set_total, daemon=True).start()

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()

    def _set_total(self) -> None:
        self._bar.total = self._count_files()
