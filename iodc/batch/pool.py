"""Worker processes on this machine.

Each process has a pipe and a thread of its own. In the standard library's pools, which share one
queue, a worker's death breaks or hangs all the others, and nobody can tell which file it held.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from functools import partial
from queue import LifoQueue
from typing import Any, TypeAlias

from iodc.batch.sources import Source
from iodc.batch.worker import Worker, crashed
from iodc.checker import Checker, Result
from iodc.errors import IodcError
from iodc.options import Options

Setup: TypeAlias = tuple[Options, Callable[[Checker], Worker]]

# -P, because the current folder may be the one under check, and no code is imported from there.
COMMAND = [sys.executable, "-P", "-c", "from iodc.batch.pool import serve; serve()"]


class Pool:
    largest_batch = 64

    def __init__(self, setup: Setup, edition: str, jobs: int) -> None:
        self.width = jobs
        self._edition = edition
        self._threads = ThreadPoolExecutor(jobs)
        self._processes = [_Process(setup) for _ in range(jobs)]
        self._idle: LifoQueue[_Process] = LifoQueue()
        for process in self._processes:
            self._idle.put(process)

    def submit(self, sources: list[Source]) -> Callable[[], list[list[Result]]]:
        return partial(_result, self._threads.submit(self._check, sources))

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._processes:
            process.kill()
        self._threads.shutdown()
        for process in self._processes:
            process.reap()

    def _check(self, sources: list[Source]) -> list[list[Result]]:
        process = self._idle.get()
        try:
            return process.check(sources) or [self._alone(process, source) for source in sources]
        finally:
            self._idle.put(process)

    def _alone(self, process: _Process, source: Source) -> list[Result]:
        results = process.check([source])
        return results[0] if results else crashed(source, self._edition)


def _result(future: Future[list[list[Result]]]) -> list[list[Result]]:
    """On Windows, Ctrl-C does not end a wait for a lock, so each wait is short."""
    while not future.done():
        wait([future], timeout=0.2)
    return future.result()


def _own_group() -> dict[str, Any]:
    """Ctrl-C then reaches only the parent, which ends its workers."""
    if hasattr(os, "setsid"):
        return {"start_new_session": True}
    return {"creationflags": getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)}


class _Process:
    """Starts when it is first needed, and again after it died."""

    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._child: subprocess.Popen[bytes] | None = None
        self._killed = False

    def check(self, sources: list[Source]) -> list[list[Result]] | None:
        """None if the process died."""
        if self._child is None:
            self._start()
        results: list[list[Result]] | None = self._ask(sources)
        return results

    def _start(self) -> None:
        for _ in range(3):
            if self._killed:
                break
            self._child = subprocess.Popen(
                COMMAND,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                # A worker needs an error stream, if only to send a library's noise there.
                stderr=subprocess.DEVNULL if sys.__stderr__ is None else None,
                env={
                    **os.environ,
                    "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path)),
                    "PYTHONUTF8": str(sys.flags.utf8_mode),  # So that a name means the same file.
                },
                **_own_group(),
            )
            if self._ask(self._setup) and not self._killed:
                return
        raise IodcError("worker processes die as they start; --jobs 1 does without them")

    def _ask(self, request: object) -> Any:
        assert self._child and self._child.stdin and self._child.stdout
        try:
            pickle.dump(request, self._child.stdin, pickle.HIGHEST_PROTOCOL)
            self._child.stdin.flush()
            reply = pickle.load(self._child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            self.reap()
            return None
        if isinstance(reply, IodcError):
            raise reply
        return reply

    def kill(self) -> None:
        self._killed = True
        if child := self._child:
            child.kill()

    def reap(self) -> None:
        child, self._child = self._child, None
        if child is not None:
            with suppress(OSError), child:
                child.kill()


def serve() -> None:
    """A worker's life. It ends with the parent's pipe, so a killed parent leaves no orphan."""
    requests = sys.stdin.buffer
    replies = os.dup(1)
    os.dup2(2, 1)  # Whatever a library prints must not get between the replies.
    # Any OSError, as on Windows a write to a parent that has gone fails with EINVAL.
    with suppress(EOFError, OSError, pickle.UnpicklingError), open(replies, "wb") as out:
        options, make = pickle.load(requests)
        worker = make(Checker(options))
        reply: object = True
        while True:
            out.write(pickle.dumps(reply, pickle.HIGHEST_PROTOCOL))
            out.flush()
            try:
                reply = [worker.check(source) for source in pickle.load(requests)]
            except IodcError as error:
                reply = error
