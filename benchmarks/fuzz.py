"""Feeds seeded mutations to every reader and parser: `python -m benchmarks.fuzz --count N`.

An input fails if it ends in a traceback, takes too long or needs too much memory. It depends only
on the seed and its own number, so `--start K --count 1` makes input K again.
"""

from __future__ import annotations

import argparse
import resource
import shutil
import signal
import sys
import tempfile
import traceback
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

from benchmarks.fuzzing.targets import Call, Targets

SHARES = {
    "dicom": 28,
    "directory": 4,
    "streams": 12,
    "json": 13,
    "archive": 8,
    "formula": 12,
    "english": 7,
    "profile": 4,
    "patch": 4,
    "rules": 2,
    "proposal": 2,
    "docbook": 4,
}
"""Of every hundred inputs."""
CPU_SECONDS = 5.0
"""For one input."""
GROWTH_BYTES = 256 << 20
"""By which one input may raise the peak of resident memory."""
_ADDRESS_SPACE = 4 << 30
_SHARED = Path(__file__).resolve().parents[2] / "shared"


class Hang(BaseException):
    """Not an `Exception`, so that no handler under test can swallow it."""


@dataclass
class Tally:
    tried: Counter[str] = field(default_factory=Counter)
    accepted: Counter[str] = field(default_factory=Counter)
    failed: Counter[str] = field(default_factory=Counter)
    causes: dict[str, str] = field(default_factory=dict)
    """The first input of each cause."""


def attempt(call: Call, seconds: float = CPU_SECONDS, growth: int = GROWTH_BYTES) -> bool | str:
    """Whether the input was accepted; or how it failed."""

    def interrupt(*_: object) -> None:
        raise Hang

    before = _peak_memory()
    handler = signal.signal(signal.SIGPROF, interrupt)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        accepted = call()
    except Hang:
        return "hang"
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if "site-packages" not in frame.filename] or frames
        return f"{type(error).__name__} at {own[-1].filename}:{own[-1].lineno}"
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, handler)
    return "run-away memory" if _peak_memory() - before > growth else accepted


def _made(targets: Targets, name: str, random: Random) -> Call:
    """Writing a deeply nested input takes more recursion than reading it is given."""
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(10 * usual)
    try:
        call: Call = getattr(targets, name)(random)
    finally:
        sys.setrecursionlimit(usual)
    return call


def fuzz(numbers: range, seed: int, only: Sequence[str] = (), keep: Path | None = None) -> Tally:
    names = [
        name for name, share in SHARES.items() if name in (only or SHARES) for _ in range(share)
    ]
    tally = Tally()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        targets = Targets(folder, _SHARED if _SHARED.is_dir() else None)
        for number in numbers:
            name = names[number % len(names)]
            outcome = attempt(_made(targets, name, Random(f"{seed}:{number}")))
            tally.tried[name] += 1
            tally.accepted[name] += outcome is True
            if isinstance(outcome, str):
                tally.failed[name] += 1
                if (cause := f"{name}: {outcome}") not in tally.causes:
                    tally.causes[cause] = f"input {number}"
                    print(f"input {number}, {cause}", flush=True)
                    if keep is not None:
                        shutil.copytree(folder, keep / f"{seed}-{number}", dirs_exist_ok=True)
            for path in folder.iterdir():
                path.unlink()
    return tally


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.fuzz", description=__doc__)
    parser.add_argument("--count", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--start", type=int, default=0, help="the number of the first input")
    parser.add_argument("--only", nargs="+", choices=SHARES, default=(), help="these targets")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save failing inputs here")
    args = parser.parse_args(argv)
    if sys.platform == "linux":  # A run-away input then raises MemoryError, and spares the machine.
        soft, hard = resource.getrlimit(resource.RLIMIT_AS)
        if soft == resource.RLIM_INFINITY:
            resource.setrlimit(resource.RLIMIT_AS, (_ADDRESS_SPACE, hard))

    tally = fuzz(range(args.start, args.start + args.count), args.seed, args.only, args.keep)
    print(f"{'target':10}{'inputs':>9}{'accepted':>10}{'failed':>8}")
    for name, tried in tally.tried.items():
        print(f"{name:10}{tried:9,}{tally.accepted[name]:10,}{tally.failed[name]:8,}")
    peak = _peak_memory() >> 20
    print(f"{tally.tried.total():,} inputs, {tally.failed.total():,} failed, peak {peak} MiB")
    return 1 if tally.causes else 0


def _peak_memory() -> int:
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit


if __name__ == "__main__":
    sys.exit(main())
