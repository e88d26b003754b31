"""Gives dciodvfy the data sets that break and keep each condition (`make pairs`).

The pairs come from the formulas, so they cannot show that a formula misreads its sentence. A
second opinion can. Each disagreement must have a verdict in pair_verdicts.yaml, or the run fails.
"""

from __future__ import annotations

import argparse
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import yaml
from pydicom import Dataset

from benchmarks import peers
from benchmarks.peers import PeerError
from iodc import IodcError
from iodc_codegen.assemble import assemble
from iodc_codegen.examples.build import Builder
from tests.proof.pairs import Pair, PairFinder
from tests.proof.reach import is_beyond_reach
from tests.proof.targets import Target, all_targets

VERDICTS = Path(__file__).with_name("pair_verdicts.yaml")
AGREES, SILENT, OBJECTS = "agrees", "passes the invalid data set", "rejects the valid data set"
_UNKNOWN_IOD = "Information Object Not found"


def name_of(target: Target) -> str:
    """Rows with one sentence share a formula, and so a verdict."""
    source = target.row.presence.provenance
    return f"{(source and source.sentence) or target.subject} {target.side}"


def comparable_pairs() -> Iterator[Pair]:
    """Those that are valid but for the condition, and need no fact, which dciodvfy cannot take."""
    finder = PairFinder(Builder(assemble().schema))
    for target in all_targets(finder.builder.analysis):
        pair = None if is_beyond_reach(target, finder) else finder.find(target)
        if pair and not pair.facts and not pair.others:
            yield pair


def _errors(dataset: Dataset, file: Path) -> list[PeerError]:
    dataset.save_as(file, enforce_file_format=True)
    return list(peers.dciodvfy_errors(file))


def outcome(pair: Pair, file: Path) -> str | None:
    """None if dciodvfy does not know the IOD."""
    kept, broken = _errors(pair.kept(), file), _errors(pair.broken(), file)
    if any(_UNKNOWN_IOD in error.text for error in kept):
        return None
    subject = pair.fault.obligation.subject
    keywords = (
        pair.layout.keywords_of(subject) if subject in pair.layout.schema.tables else [subject]
    )
    tags = set(map(pair.layout.tag, keywords))
    before, after = (
        Counter(error for error in errors if error.tag in tags and error.kind != "value")
        for errors in (kept, broken)
    )
    return AGREES if after - before else OBJECTS if before - after else SILENT


def compare(pairs: Iterable[Pair]) -> int:
    found: dict[str, dict[str, list[Pair]]] = defaultdict(lambda: defaultdict(list))
    with tempfile.TemporaryDirectory() as folder:
        for pair in pairs:
            if result := outcome(pair, Path(folder, "pair.dcm")):
                found[result][name_of(pair.target)].append(pair)
    written = yaml.safe_load(VERDICTS.read_bytes())
    unsettled = 0
    for result, by_name in sorted(found.items()):
        count = sum(map(len, by_name.values()))
        print(f"dciodvfy {result}: {count} cases, {len(by_name)} distinct requirements")
        settled = {name for each in written.get(result, ()) for name in each["conditions"]}
        for name, cases in by_name.items():
            if result != AGREES and name not in settled:
                unsettled += 1
                print(f"  UNSETTLED {name}: {cases[0].target} in {cases[0].layout.iod_id}")
    print(f"{unsettled} unsettled")
    return 1 if unsettled else 0


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    try:
        return compare(comparable_pairs())
    except (IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
