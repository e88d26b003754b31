"""Counts the ledger, and the conditions by who read them and by how far data decides them.

Run as `python -m iodc_codegen.coverage [SCHEMA_DIR]`.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeAlias

from iodc import console, garbage
from iodc.errors import IodcError
from iodc_codegen.analysis import Analysis
from iodc_codegen.assemble import Edition, assemble
from iodc_codegen.ledger import Account, Decidability, Ledger, decidability, row_decidability
from iodc_codegen.schema.dcmr.model import conditional_rows
from iodc_codegen.schema.ledger import ON_ENCODING, REASONS
from iodc_codegen.schema.load import (
    load_facts,
    load_ledger,
    load_readings,
    load_standard,
    schema_folder,
)
from iodc_codegen.schema.model import Check, Condition, Origin, Schema, ValueSet
from iodc_codegen.schema.readings import apply_readings
from iodc_codegen.schema.traverse import walk_clauses

Counts: TypeAlias = Counter[tuple[Origin, Decidability]]

_OF_TABLES = ("condition", "permission", "items", "side", "override")
_COLUMNS: tuple[Decidability, ...] = ("fully", "partly", "not")
_ROWS: dict[Origin, str] = {
    "grammar": "Read by the grammar",
    "reading": "Read by a reading",
    "unread": "Unread",
    "missing": "Source text missing",
}


def count_conditions(schema: Schema) -> Counts:
    """Conditions are the same if their fingerprints are. One without text counts for each row.

    One that the importer wrote from a table's layout was never read, and does not count.
    """
    distinct: dict[object, Condition | ValueSet] = {}
    for at, (_, clause) in enumerate(walk_clauses(schema)):
        if clause.origin == "written":
            continue
        if isinstance(clause, Condition) or (isinstance(clause, ValueSet) and clause.sentence):
            distinct.setdefault(clause.sentence or at, clause)
    return Counter((each.origin, decidability(each, schema.facts)) for each in distinct.values())


def count_template_conditions(schema: Schema) -> Counts:
    """Each MC or UC row counts, as the same words name other rows in another template."""
    rows = (each for t in schema.dcmr.templates.values() for each in conditional_rows(t))
    return Counter((each.origin, row_decidability(each)) for _, each in rows if each.sentence)


def report(schema: Schema) -> str:
    counts = count_conditions(schema)
    checks = {c.sentence for _, c in walk_clauses(schema) if isinstance(c, Check)}
    heading = f"Edition {schema.edition}: {counts.total()} distinct conditions"
    rules = f"Distinct value rules from descriptions: {len(checks)}"
    return f"{heading}\n\n{_origins(counts)}\n\n{rules}"


def template_conditions_report(schema: Schema) -> str:
    counts = count_template_conditions(schema)
    heading = f"PS3.16 {schema.parts.get('PS3.16', '')}: {counts.total()} rows with a condition"
    return f"{heading}\n\n{_origins(counts)}"


def _origins(counts: Counts) -> str:
    total = counts.total()
    lines = [f"{'':21}{'all':>6}{'share':>8}{'fully':>8}{'partly':>8}{'not':>8}  decidable"]
    rows = {label: [counts[origin, c] for c in _COLUMNS] for origin, label in _ROWS.items()}
    rows["All"] = [sum(column) for column in zip(*rows.values(), strict=True)]
    for label, cells in rows.items():
        share = sum(cells) / max(total, 1)
        lines.append(f"{label:21}{sum(cells):6}{share:8.1%}" + "".join(f"{c:8}" for c in cells))
    return "\n".join(lines)


def ledger_report(accounts: Sequence[Account]) -> str:
    heading = (
        f"Ledger: {len(accounts)} normative sentences. Those of the tables' own keys give\n"
        "presence conditions, item counts and whether a functional group is shared."
    )
    return f"{heading}\n\n{_states(_by_use(accounts))}"


def template_report(accounts: Sequence[Account]) -> str:
    heading = (
        f"Ledger of PS3.16: {len(accounts)} normative sentences. Those of the tables are the\n"
        "conditions of MC and UC rows."
    )
    return f"{heading}\n\n{_states(_by_use(accounts))}"


def encoding_report(parts: Mapping[str, Sequence[Account]]) -> str:
    accounts = [each for own in parts.values() for each in own]
    heading = f"Ledger of the encoding: {len(accounts)} normative sentences."
    return f"{heading}\n\n{_states({**parts, 'all': accounts})}"


def _by_use(accounts: Sequence[Account]) -> dict[str, Sequence[Account]]:
    return {
        "tables": [each for each in accounts if each.sentence.use in _OF_TABLES],
        "prose": [each for each in accounts if each.sentence.use not in _OF_TABLES],
        "all": accounts,
    }


def _states(columns: Mapping[str, Sequence[Account]]) -> str:
    def line(label: str, test: Callable[[Account], object]) -> str:
        return f"{label:34}" + "".join(
            f"{sum(map(bool, map(test, c))):8}" for c in columns.values()
        )

    lines = [
        f"{'':34}" + "".join(f"{name:>8}" for name in columns),
        line("Checked", lambda each: each.requirements),
        line("  by the grammar or a reading", lambda e: e.requirements and not e.is_written),
        line("  with a note on what is left", lambda each: each.requirements and each.note),
        line("Open", lambda each: each.state == "open"),
        line("  with no entry", lambda each: each.is_unaccounted),
        line("Not for a file", lambda each: each.reason),
    ]
    for reason, words in REASONS.items():
        lines.append(line(f"  {words}", partial(_has_reason, reason)))
    shares = "".join(f"{checked_share(each):8.1%}" for each in columns.values())
    return "\n".join([*lines, f"{'Checked, of what a file can break':34}{shares}"])


def checked_share(accounts: Sequence[Account]) -> float:
    states = Counter(each.state for each in accounts)
    return states["checked"] / max(states["checked"] + states["open"], 1)


def _has_reason(reason: str, account: Account) -> bool:
    return account.reason == reason


def main(argv: Sequence[str] | None = None) -> int:
    console.prepare(owns_process=argv is None)
    if argv is None:
        garbage.collect_rarely()
    parser = argparse.ArgumentParser(description="Count the conditions and the ledger.")
    parser.add_argument("schema", nargs="?", type=Path, help="default: the shipped schema")
    folder = parser.parse_args(argv).schema or schema_folder()
    try:
        standard = replace(
            load_standard(folder / "standard"), facts=load_facts(folder / "facts.yaml")
        )
        print(report(apply_readings(standard, load_readings(folder / "readings")).schema))
        if standard.dcmr.templates:
            print(f"\n{template_conditions_report(Edition(standard, folder).unpatched())}")
        if standard.sentences:
            ledger = Ledger(Analysis(assemble(folder).schema), load_ledger(folder))
            print(f"\n{ledger_report(ledger.accounts)}")
            if ledger.template_accounts:
                print(f"\n{template_report(ledger.template_accounts)}")
            if parts := {e: ledger.of_section(e) for e in ON_ENCODING if ledger.has_entries_on(e)}:
                print(f"\n{encoding_report(parts)}")
    except IodcError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
