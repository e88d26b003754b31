"""Shows a template, a row of one, or a context group."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from iodc.errors import IodcError, suggestion
from iodc.reports.links import page
from iodc.reports.wording import counted
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.templates.rows import ContentRow
from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.dcmr.model import (
    PRIVATE_IDENTIFIER,
    Choice,
    ContextGroup,
    Dcmr,
    Option,
    resource_and_identifier,
)
from iodc_codegen.schema.dcmr_yaml.dump import show_vm
from iodc_codegen.schema.errors import quote

_NUMBERED = re.compile(
    rf"[BD]?([TC]ID)(?:[\s_/:-]*0*(\d+[A-Z]?)|[\s/:]+({PRIVATE_IDENTIFIER.pattern}))"
    r"(?:(?:/|\s+ROW\s+)(\w+)(?:/([\w-]+))?)?"
)
_ORIGINS = {
    "grammar": "Read by the grammar",
    "reading": "Read by a model-labelled reading",
    "unread": "Not read, and so unknown",
}


@dataclass(frozen=True)
class Subject:
    kind: Literal["TID", "CID"]
    id: str
    row: str = ""
    is_root: bool = False


def find_subject(analysis: Analysis, query: str) -> Subject | None:
    """For "TID 1500", "CID 244" and "tid/1500/6/required". None if it has no such form."""
    match = _NUMBERED.fullmatch(query.strip().upper())
    if match is None:
        return None
    dcmr, id_, row = analysis.schema.dcmr, match[2] or match[3], (match[4] or "").lower()
    known = dcmr.templates if match[1] == "TID" else dcmr.groups
    if id_ not in known and match[3]:
        hint = suggestion(id_, (each for each in known if "_" in each), bare=True)
        raise IodcError(f"no profile given has {match[1]} {id_}{hint}")
    if id_ not in known:
        edition = analysis.schema.parts.get("PS3.16", analysis.schema.edition)
        raise IodcError(f"PS3.16 {edition} has no table for {match[1]} {id_}")
    if match[1] == "CID":
        return Subject("CID", id_)
    rows = analysis.templates.rows(id_)
    if row not in ("", "closed", *rows):
        raise IodcError(f"TID {id_} has no row {quote(row)}{suggestion(row, rows)}")
    aspect = (match[5] or "").lower()
    if aspect and aspect not in (aspects := rows[row].aspects if row in rows else ()):
        hint = suggestion(aspect, aspects, list_all=True)
        raise IodcError(f"TID {id_} row {row} has no requirement {quote(aspect)}{hint}")
    return Subject("TID", id_, row if row in rows else "", dcmr.templates[id_].root)


def explain_subject(
    analysis: Analysis, subject: Subject, texts: Mapping[str, str]
) -> Iterator[str]:
    schema = analysis.schema
    edition = schema.parts.get("PS3.16", "current")

    def heading(name: str, source: str) -> Iterator[str]:
        yield f"{subject.kind} {subject.id} {name} ({source or f'PS3.16 {edition}'})"
        if source:
            resource, identifier = resource_and_identifier(subject.id)
            kind = "Template" if subject.kind == "TID" else "Context"
            yield f"  Mapping Resource {resource}, {kind} Identifier {identifier}"
        else:
            yield f"  {page(16, edition)}#sect_{subject.kind}_{subject.id}"

    if subject.kind == "CID":
        group = schema.dcmr.groups[subject.id]
        yield from heading(group.name, group.source)
        yield from _group(group, schema.dcmr)
        return
    template = schema.dcmr.templates[subject.id]
    yield from heading(template.name, template.source)
    kind = "Extensible" if template.extensible else "Not extensible"
    order = "order is significant" if template.ordered else "order is not significant"
    yield f"  {kind}; {order}{'; may be the root of a report' * template.root}."
    if template.parameters:
        yield f"  Parameters: {', '.join(f'${each}' for each in template.parameters)}"
    for use in (each for each in schema.dcmr.uses if template.id in each.templates):
        where = " > ".join((", ".join(use.iods or use.tables), *use.within))
        yield f"  {'Demanded' if use.binds else 'Suggested'} by {use.section}: {where}"
    yield ""
    for number, row in analysis.templates.rows(template.id).items():
        if subject.row in ("", number):
            yield from _row(row, schema.dcmr, texts, with_ids=bool(subject.row))


def _row(row: ContentRow, dcmr: Dcmr, texts: Mapping[str, str], with_ids: bool) -> Iterator[str]:
    source, indent = row.source, "  " * len(row.above)
    what = f"{source.value_type} {_choice(source.concept, dcmr) or 'with any concept name'}"
    if source.include:
        included = dcmr.templates.get(source.include)
        kind = "BTID" if source.baseline else "DTID"
        what = f"INCLUDE {kind} {source.include} {included.name if included else ''}".strip()
    head = f"{'R-' * source.by_reference}{source.relationship} {what}".strip()
    yield f"  {source.number:>4} {indent}{head}: {source.requirement}, VM {show_vm(source.vm)}"
    details = [*_details(row, dcmr, texts), *[f"Ids: {', '.join(row.requirements)}"] * with_ids]
    yield from (f"         {indent}{each}" for each in details)


def _details(row: ContentRow, dcmr: Dcmr, texts: Mapping[str, str]) -> Iterator[str]:
    source = row.source
    if condition := row.stated:
        if condition.sentence in texts:
            yield f"Text: {texts[condition.sentence]}"
        if row.required != n.FALSE:
            yield from (f"Required if {content.words(row.required)}.", f"  {condition.required}")
        if row.forbidden != n.FALSE:
            yield f"Not allowed if {content.words(row.forbidden)}."
            yield f"  {condition.forbidden}"
        if condition.origin in _ORIGINS:
            yield f"{_ORIGINS[condition.origin]} (sentence {condition.sentence})."
    cells = [("Value", source.values), ("By default", source.default), ("Units", source.units)]
    for label, choice in (*cells, *((f"${name}", each) for name, each in source.arguments)):
        if choice and [f"{each}" for each in choice] != [label]:
            yield f"{label}: {_choice(choice, dcmr)}"
    for check in row.checks:
        when = "" if check.when == n.TRUE else f", if {content.words(check.when)}"
        yield f"{check.severity.capitalize()} {check.name}: {check.message}{when}."


def _choice(choice: Choice, dcmr: Dcmr) -> str:
    def named(option: Option) -> str:
        group = dcmr.groups.get(option.name) if option.kind.endswith("CID") else None
        if group is None:
            return f"the value of {option}" if option.kind == "row" else str(option)
        return f"{option} {group.name}{'' if group.extensible else ' (not extensible)'}"

    return " or ".join(map(named, choice))


def _group(group: ContextGroup, dcmr: Dcmr) -> Iterator[str]:
    included, is_listed = group_closure(group, dcmr)
    count = len({code.key for each in included for code in each.codes})
    facts = ["Extensible" if group.extensible else "Not extensible", counted(count, "code")]
    facts += [
        f"{label} {each}"
        for label, each in (("version", group.version), ("UID", group.uid))
        if each
    ]
    yield f"  {'; '.join(facts)}."
    if not is_listed:
        yield "  PS3.16 does not list all its members, so no code is reported as outside it."
    elif group.extensible:
        yield "  Another code is a note where this is a Defined group, and passes elsewhere."
    else:
        yield "  Another code is an error where this is a Defined group."
    for each in included:
        yield "" if each is group else f"  From CID {each.id} {each.name}:"
        yield from (f"    {code}" for code in each.codes)


def group_closure(group: ContextGroup, dcmr: Dcmr) -> tuple[list[ContextGroup], bool]:
    """The group with all that it includes, and whether the text lists all their members."""
    included = list(_closure([group.id], dcmr, set()))
    absent = {id_ for each in included for id_ in each.includes if id_ not in dcmr.groups}
    return included, not absent and all(each.listed for each in included)


def _closure(ids: Iterable[str], dcmr: Dcmr, seen: set[str]) -> Iterator[ContextGroup]:
    for id_ in ids:
        if id_ in dcmr.groups and id_ not in seen:
            seen.add(id_)
            yield dcmr.groups[id_]
            yield from _closure(dcmr.groups[id_].includes, dcmr, seen)
