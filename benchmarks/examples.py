"""Gives dciodvfy the example of each IOD and storage SOP class (`make examples`).

The examples come from the schema, so they cannot show what it lacks. A second opinion can. Each
objection must have a verdict in example_verdicts.yaml and each verdict an objection, or the run
fails.
"""

from __future__ import annotations

import argparse
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import yaml

from benchmarks import peers
from iodc import IodcError
from iodc_codegen.assemble import assemble
from iodc_codegen.examples.build import Builder

VERDICTS = Path(__file__).with_name("example_verdicts.yaml")
_UNKNOWN_IOD = "Information Object Not found"


def objections(builder: Builder, file: Path) -> Iterator[tuple[str, dict[str, str]]]:
    """For each IOD that dciodvfy knows, its messages by keyword and class."""
    for iod in builder.schema.iods:
        layout = builder.layout(iod)
        errors = []
        for sop_class in (None, *layout.sop_classes[1:]):
            builder.example(iod, sop_class).save_as(file, enforce_file_format=True)
            found = list(peers.dciodvfy_errors(file))
            if not any(_UNKNOWN_IOD in error.text for error in found):
                errors.append(found)
        if errors:
            every = (error for found in errors for error in found)
            yield iod, {f"{layout.keyword(e.tag or 0)} {e.kind}": e.text for e in every}


def compare(found: Mapping[str, Mapping[str, str]], verdicts: Path = VERDICTS) -> int:
    settled = {
        (iod, objection)
        for verdict in yaml.safe_load(verdicts.read_bytes())
        for iod in verdict["iods"]
        for objection in verdict["objections"]
    }
    raised = {(iod, objection) for iod, messages in found.items() for objection in messages}
    objected = len({iod for iod, _ in raised})
    print(f"dciodvfy objects to {objected} of the {len(found)} examples whose IOD it knows")
    for iod, objection in sorted(raised - settled):
        print(f"  UNSETTLED {iod}: {objection}: {found[iod][objection]}")
    for iod, objection in sorted(settled - raised):
        print(f"  STALE {iod}: {objection}")
    unsettled, stale = len(raised - settled), len(settled - raised)
    print(f"{len(raised)} objections, {unsettled} unsettled, {stale} stale")
    return 1 if unsettled or stale else 0


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    try:
        with tempfile.TemporaryDirectory() as folder:
            builder = Builder(assemble().schema)
            return compare(dict(objections(builder, Path(folder, "example.dcm"))))
    except (IodcError, OSError) as error:
        print(error, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
