"""The sentences of a schema: where each stands, and what it was read as."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from iodc_codegen.schema.model import Condition, Reading, Schema
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.readings import has_formulas, known_to_grammar, resolved, same_sentences
from iodc_codegen.schema.traverse import Clause, Location, formulas_of, name_of, walk_clauses


def where(site: Location) -> str:
    return " > ".join((site.owner, *site.within, name_of(site.holder)))


def one_line(clause: Clause) -> str:
    """Its formulas, and who gave them if the grammar did not."""
    if clause.origin in ("unread", "missing"):
        return f"({clause.origin})"
    if isinstance(clause, Condition):
        keys = zip(FORMULA_KEYS, formulas_of(clause), strict=True)
        text = "; ".join(f"{key}: {each}" for key, each in keys if each != "False") or "False"
    else:
        text = formulas_of(clause)[0]
    return text if clause.origin == "grammar" else f"{text} ({clause.origin})"


def replacements(old: Schema, new: Schema) -> Iterator[tuple[Location, Clause, Clause]]:
    """Each clause of `new` that took the place of another sentence, and that other's clause."""
    were, are = _by_slot(old), _by_slot(new)
    for slot, standing in are.items():
        before = [clause for _, clause in were.get(slot, ())]
        gone = [each for each in before if each.sentence not in {c.sentence for _, c in standing}]
        come = [each for each in standing if each[1].sentence not in {c.sentence for c in before}]
        for (site, clause), former in zip(come, gone, strict=False):
            yield site, clause, former


def unresolved(standard: Schema, readings: Mapping[str, Reading]) -> set[str]:
    """The sentences that a `same_as` in use names, and that the standard has no formulas for."""
    used = {clause.sentence for _, clause in walk_clauses(standard)}
    readings = resolved(readings, known_to_grammar(standard))
    lacking = (key for key, each in readings.items() if key in used and not has_formulas(each))
    return {same_sentences(readings, key)[-1] for key in lacking}


def with_former(standard: Schema, before: Schema, readings: Mapping[str, Reading]) -> Schema:
    """Keeps what the grammar made of a sentence that is gone, for as long as `same_as` names it
    or its successor is unread."""
    standard = replace(standard, former=())
    named = unresolved(standard, readings)
    unread = {c.sentence for _, c in walk_clauses(standard) if c.origin == "unread"} - {*readings}
    successors = {old.sentence: new.sentence for _, new, old in replacements(before, standard)}
    successors = {
        each.sentence: successors.get(each.successor, each.successor) for each in before.former
    } | successors
    kept = {
        each.sentence: replace(each, successor=successors.get(each.sentence, ""), place=None)
        for each in known_to_grammar(before)
        if each.sentence in named or successors.get(each.sentence) in unread
    }
    return replace(standard, former=tuple(kept[key] for key in sorted(kept)))


def _by_slot(schema: Schema) -> dict[tuple[str, type], list[tuple[Location, Clause]]]:
    slots: dict[tuple[str, type], list[tuple[Location, Clause]]] = {}
    for site, clause in walk_clauses(schema):
        if clause.sentence:
            slots.setdefault((where(site), type(clause)), []).append((site, clause))
    return slots
