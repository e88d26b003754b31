"""The sentences of PS3.16, and what the rows of a template make of one that has no entry."""

from __future__ import annotations

from iodc_codegen.analysis.templates.rows import ContentRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.dcmr.model import Dcmr
from iodc_codegen.schema.dcmr.sentences import template_at
from iodc_codegen.schema.ledger import Entry
from iodc_codegen.schema.model import Sentence


def of_dcmr(dcmr: Dcmr) -> list[Sentence]:
    """A template owns its sentences, and the rest bear on all."""
    return [
        Sentence(place, fingerprint, tuple(filter(None, template_at(place)[:1])), use)
        for place, uses in dcmr.sentences.items()
        for fingerprint, use in uses.items()
    ]


def implied_entry(sentence: Sentence, row: ContentRow | None) -> Entry:
    if not sentence.use:
        return Entry()
    if row is None:
        return Entry(reason="explains", note="a patch has taken its row away")
    if sentence.use == "condition":
        return _of_condition(row)
    names = (each.name for each in row.checks if each.sentence == sentence.fingerprint)
    ids = tuple(f"{row.id}/{name}" for name in names)
    return Entry(ids, None if ids else "explains")


def _of_condition(row: ContentRow) -> Entry:
    if row.source.condition and row.source.condition.origin == "unread":
        return Entry(note="its condition is unread")
    formulas = {"required": row.required, "allowed": row.forbidden}
    if ids := tuple(f"{row.id}/{name}" for name, each in formulas.items() if _can_be(each, True)):
        return Entry(ids)
    # What is left of "UC, IF c" where the data decides c: the item is allowed either way.
    is_shown = any(isinstance(each, n.Call | n.Ref) for each in n.walk(row.forbidden))
    is_idle = row.required == n.FALSE and (is_shown or row.forbidden == n.FALSE)
    return Entry(reason="explains" if is_idle else "outside")


def _can_be(node: n.Node, known: bool) -> bool:
    match node:
        case n.Truth(value):
            return value is known
        case n.Not(operand):
            return _can_be(operand, not known)
        case n.And(operands) | n.Or(operands):
            needs_all = isinstance(node, n.And) is known
            return (all if needs_all else any)(_can_be(each, known) for each in operands)
    return True
