"""Counts the standard's distinct conditions by who read them, and by how far data decides them.

Run as `python -m iodc_codegen.coverage [SCHEMA_DIR]`.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, TypeAlias

from iodc import console
from iodc.errors import IodcError
from iodc_codegen.conditions import nodes
from iodc_codegen.conditions.parser import parse
from iodc_codegen.schema.load import load_readings, load_standard, schema_folder
from iodc_codegen.schema.model import Check, Condition, Origin, Schema, ValueSet
from iodc_codegen.schema.readings import apply_readings
from iodc_codegen.schema.traverse import formulas_of, walk_clauses

Decidability: TypeAlias = Literal["fully", "partly", "not"]
Counts: TypeAlias = Counter[tuple[Origin, Decidability]]

_COLUMNS: tuple[Decidability, ...] = ("fully", "partly", "not")
_ROWS: dict[Origin, str] = {
    "grammar": "Read by the grammar",
    "reading": "Read by a reading",
    "unread": "Unread",
    "missing": "Source text missing",
}


def decidability(clause: Condition | ValueSet) -> Decidability:
    """Judges what is demanded. A permission counts only where nothing is demanded."""
    if isinstance(clause, ValueSet):
        formulas = [clause.when]
    else:
        required, otherwise, forbidden = formulas_of(clause)
        formulas = [each for each in (required, forbidden) if each != "False"] or [otherwise]
    parts = [part for formula in formulas for part in nodes.walk(parse(formula))]
    if not any(_is_unknowable(part) or _calls(part, "changes") for part in parts):
        return "fully"
    return "partly" if any(map(_reads_data, parts)) else "not"


def _calls(node: nodes.Node, function: str) -> bool:
    return isinstance(node, nodes.Call) and node.function == function


def _is_unknowable(node: nodes.Node) -> bool:
    return node == parse("unknown") or _calls(node, "fact")


def _reads_data(node: nodes.Node) -> bool:
    return isinstance(node, nodes.Ref | nodes.Call) and not _calls(node, "fact")


def count_conditions(schema: Schema) -> Counts:
    """Conditions are the same if their fingerprints are. One without text counts for each row."""
    distinct: dict[object, Condition | ValueSet] = {}
    for at, (_, clause) in enumerate(walk_clauses(schema)):
        if isinstance(clause, Condition) or (isinstance(clause, ValueSet) and clause.sentence):
            distinct.setdefault(clause.sentence or at, clause)
    return Counter((each.origin, decidability(each)) for each in distinct.values())


def report(schema: Schema) -> str:
    counts = count_conditions(schema)
    total = counts.total()
    lines = [
        f"Edition {schema.edition}: {total} distinct conditions",
        "",
        f"{'':21}{'all':>6}{'share':>8}{'fully':>8}{'partly':>8}{'not':>8}  decidable",
    ]
    rows = {label: [counts[origin, c] for c in _COLUMNS] for origin, label in _ROWS.items()}
    rows["All"] = [sum(column) for column in zip(*rows.values(), strict=True)]
    for label, cells in rows.items():
        share = sum(cells) / max(total, 1)
        lines.append(f"{label:21}{sum(cells):6}{share:8.1%}" + "".join(f"{c:8}" for c in cells))
    checks = {c.sentence for _, c in walk_clauses(schema) if isinstance(c, Check)}
    return "\n".join([*lines, "", f"Distinct value rules from descriptions: {len(checks)}"])


def main(argv: Sequence[str] | None = None) -> int:
    console.prepare(owns_process=argv is None)
    parser = argparse.ArgumentParser(description="Count the standard's distinct conditions.")
    parser.add_argument("schema", nargs="?", type=Path, help="default: the shipped schema")
    folder = parser.parse_args(argv).schema or schema_folder()
    try:
        standard = load_standard(folder / "standard")
        print(report(apply_readings(standard, load_readings(folder / "readings")).schema))
    except IodcError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
