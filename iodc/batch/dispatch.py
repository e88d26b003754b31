"""Has sources checked, here or by workers, and gives the results back in the same order."""

from __future__ import annotations

import os
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, Protocol, TypeAlias

from iodc.batch.sources import Source
from iodc.batch.worker import Worker
from iodc.checker import Checker, Result
from iodc.options import Options

if TYPE_CHECKING:
    from iodc.batch.journal import Journal

Outcome: TypeAlias = tuple[Source, list[Result]]
_Task: TypeAlias = tuple[Source, list[Result] | None]
"""A source, with its results if they need no work."""

# Starting workers costs about as much as checking this many slices, or this many seconds.
FEW_FILES = 400
PATIENCE = 0.5
_BATCHES_AHEAD = 4


class Workers(Protocol):
    width: int
    largest_batch: int

    def submit(self, sources: list[Source]) -> Callable[[], list[list[Result]]]:
        """Returns at once; the function waits for each source's results."""

    def close(self) -> None: ...


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Dispatcher:
    def __init__(
        self,
        options: Options,
        checker: Checker,
        *,
        jobs: int | None = None,
        scheduler: str | None = None,
        journal: Journal | None = None,
        worker: Callable[[Checker], Worker] = Worker,
    ) -> None:
        self._options = options
        self._checker = checker
        self._jobs = jobs
        self._journal = journal
        self._worker = worker
        self._here = worker(checker)
        self._workers: Workers | None = None
        if scheduler is not None:
            from iodc.batch.cluster import Cluster

            self._workers = Cluster(options, checker, scheduler)

    def outcomes(self, sources: Iterable[Source]) -> Iterator[Outcome]:
        tasks: Iterator[_Task] = ((source, self._known(source)) for source in sources)
        jobs = self._jobs or cores()
        if self._workers is None and jobs == 1:
            yield from map(self._check_here, tasks)
            return
        if self._workers is None:
            first = deque(islice(tasks, FEW_FILES + 1))
            patience = PATIENCE if self._jobs is None and len(first) <= FEW_FILES else 0
            deadline = time.monotonic() + patience
            while len(first) == 1 or (first and time.monotonic() < deadline):
                yield self._check_here(first.popleft())
            if not first:
                return
            from iodc.batch.pool import Pool

            self._workers = Pool((self._options, self._worker), self._checker.edition, jobs)
            tasks = chain(first, tasks)
        yield from self._spread(self._workers, tasks)

    def close(self) -> None:
        self._here.close()
        if self._workers is not None:
            self._workers.close()

    def _known(self, source: Source) -> list[Result] | None:
        if source.place is None or source.copied:
            return self._here.check(source)
        return self._journal.lookup(source) if self._journal else None

    def _check_here(self, task: _Task) -> Outcome:
        source, known = task
        return source, known or self._recorded(source, self._here.check(source))

    def _recorded(self, source: Source, results: list[Result]) -> list[Result]:
        if self._journal:
            self._journal.record(source, results)
        return results

    def _spread(self, workers: Workers, tasks: Iterator[_Task]) -> Iterator[Outcome]:
        """Only a few batches for each worker are under way, which bounds the memory."""
        under_way: deque[tuple[list[_Task], Callable[[], list[list[Result]]]]] = deque()
        handed_out = 0
        while True:
            # Batches grow with the work done, so a few large files spread as well as many small.
            size = min(workers.largest_batch, 1 + handed_out // (_BATCHES_AHEAD * workers.width))
            if batch := list(islice(tasks, size)):
                unknown = [source for source, known in batch if known is None]
                under_way.append((batch, workers.submit(unknown) if unknown else list))
                handed_out += len(batch)
                if len(under_way) < _BATCHES_AHEAD * workers.width:
                    continue
            if not under_way:
                return
            batch, wait = under_way.popleft()
            fresh = iter(wait())
            for source, known in batch:
                yield source, known or self._recorded(source, next(fresh))
