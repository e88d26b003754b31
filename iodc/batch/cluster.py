"""Workers on a Dask cluster. They need iodc, the validators, and the files at the same paths."""

from __future__ import annotations

import sys
import threading
from asyncio import CancelledError
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any
from uuid import uuid4

from iodc.batch.journal import setup_of
from iodc.batch.sources import Source, reason
from iodc.batch.worker import Worker, crashed
from iodc.checker import Checker, Result
from iodc.errors import IodcError
from iodc.options import Options

PATIENCE = 10.0
_workers: dict[int, tuple[str, Worker]] = {}
"""On a Dask worker, by thread: the run that it served last, with that run's open zip files."""


class Cluster:
    largest_batch = 256

    def __init__(self, options: Options, checker: Checker, address: str) -> None:
        try:
            import distributed
        except ImportError as error:
            raise IodcError("--scheduler needs Dask: pip install 'iodc[dask]'") from error
        self._dask: Any = distributed
        self._address = address
        self._edition = checker.edition
        self._run = uuid4().hex
        self._task = partial(_check, self._run, options, setup_of(options, checker))
        try:
            self._client = self._dask.Client(address, set_as_default=False)
        except Exception as error:
            raise IodcError(f"{address}: no Dask scheduler: {reason(error)}") from error
        self._submitted = 0
        self._warned = False
        self.width = 1

    def submit(self, sources: list[Source]) -> Callable[[], list[list[Result]]]:
        with self._failing_clearly():
            if self._submitted % (4 * self.width) == 0:
                # Workers come and go. A cluster that scales itself needs waiting work to do so.
                self.width = max(2, sum(self._client.nthreads().values()))
            self._submitted += 1
            return partial(self._gather, self._start(sources), sources)

    def _start(self, sources: list[Source]) -> Any:
        # Inside a partial, Dask does not search the arguments for keys of its own.
        return self._client.submit(partial(self._task, sources), key=f"iodc-{uuid4().hex}")

    def _gather(self, future: Any, sources: list[Source]) -> list[list[Result]]:
        """Dask itself runs a dead worker's tasks again, and gives up on one that kills several.

        It also gives up on those that merely ran beside it, so each file then gets a turn alone.
        """
        with self._failing_clearly():
            return self._wait(future) or [self._alone(source) for source in sources]

    def _alone(self, source: Source) -> list[Result]:
        results = self._wait(self._start([source]))
        return results[0] if results else crashed(source, self._edition)

    def _wait(self, future: Any) -> list[list[Result]] | None:
        while True:
            try:
                results: list[list[Result]] = future.result(timeout=PATIENCE)
            except self._dask.KilledWorker:
                return None
            except TimeoutError:
                if future.status == "error":
                    raise
                if not self._warned and not self._client.nthreads():
                    self._warned = True
                    print(f"{self._address}: waiting for a worker to join.", file=sys.stderr)
            else:
                return results

    @contextmanager
    def _failing_clearly(self) -> Iterator[None]:
        try:
            yield
        except (Exception, CancelledError) as error:
            cause = str(error) if isinstance(error, IodcError) else reason(error)
            raise IodcError(f"{self._address}: the cluster failed: {cause}") from error

    def close(self) -> None:
        with suppress(Exception, CancelledError):  # The next run on a worker would do it too.
            if self._client.status == "running":
                self._client.run(_release, self._run, on_error="ignore")
        self._client.close()


def _check(run: str, options: Options, setup: str, sources: list[Source]) -> list[list[Result]]:
    """A Dask worker outlives the run, and the next run's zip file of the same name may differ."""
    last_run, worker = _workers.get(threading.get_ident(), ("", None))
    if worker is None or last_run != run:
        if worker is not None:
            worker.close()
        checker = Checker(options)
        if setup_of(options, checker) != setup:
            raise IodcError("a worker has another version of iodc or of the validators")
        worker = Worker(checker)
        _workers[threading.get_ident()] = run, worker
    return [worker.check(source) for source in sources]


def _release(run: str) -> None:
    for thread, (last_run, worker) in list(_workers.items()):
        if last_run == run:
            del _workers[thread]
            worker.close()
