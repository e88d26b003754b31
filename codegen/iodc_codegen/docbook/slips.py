"""Slips in the way that the standard's sentences name attributes and their values."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from iodc_codegen.conditions import nodes
from iodc_codegen.conditions.parser import parse
from iodc_codegen.docbook.dictionary import TAG, Elements, borrow, show_tag, tag_of
from iodc_codegen.docbook.names import squeeze
from iodc_codegen.docbook.results import Problem, SourceText
from iodc_codegen.schema.model import Attribute, DataElement, Place, Schema, Table
from iodc_codegen.schema.traverse import formulas_of, walk_clauses, walk_rows

_LONGEST_NAME = 14
"""In words."""


def naming_slips(texts: Iterable[SourceText], elements: Elements) -> Iterator[Problem]:
    for text in texts:
        own = elements.by_keyword.get(text.subject) if text.kind == "row" else None
        if own and own.retired:
            yield Problem("slip", text.place, text.table, f"{own.keyword} is retired")
        for paragraph in text.paragraphs:
            for match in TAG.finditer(paragraph):
                fault = _fault(paragraph[: match.start()], tag_of(match), elements)
                if fault:
                    message = f"the text of {text.subject} {fault}"
                    yield Problem("slip", text.place, text.table, message)


def value_slips(schema: Schema) -> Iterator[Problem]:
    """Conditions that ask for a value which their own table's Enumerated Values rule out."""
    for site, clause in walk_clauses(schema):
        table = schema.tables.get(site.owner)
        if table is None or not isinstance(site.holder, Attribute):
            continue
        for keyword, value in (each for text in formulas_of(clause) for each in _compared(text)):
            if (allowed := _enumerated(table, keyword)) and value not in allowed:
                message = (
                    f"the text of {site.holder.keyword} compares {keyword} with {value}, "
                    "which is none of its Enumerated Values"
                )
                yield Problem("slip", site.holder.place or Place("", 0), table.number, message)


def _compared(formula: str) -> Iterator[tuple[str, object]]:
    for node in nodes.walk(parse(formula)):
        if not isinstance(node, nodes.Compare) or node.operator not in ("==", "!=", "in", "not in"):
            continue
        members = node.right.members if isinstance(node.right, nodes.Group) else (node.right,)
        for member in members:
            if isinstance(node.left, nodes.Ref) and isinstance(member, nodes.Constant):
                yield node.left.keyword, member.value


def _enumerated(table: Table, keyword: str) -> set[object]:
    """Empty unless every row of the attribute enumerates all its Values."""
    values: set[object] = set()
    for _, row in walk_rows(table.rows):
        if isinstance(row, Attribute) and row.keyword == keyword:
            if {(each.kind, each.position) for each in row.value_sets} != {("enumerated", None)}:
                return set()
            values.update(value for each in row.value_sets for value in each.values)
    return values


def _fault(before: str, tag: str, elements: Elements) -> str:
    tagged, named = elements.by_tag.get(tag) or borrow(tag), _name_ending(before, elements)
    if named and not (tagged and _may_mean(before, named, tagged)):
        return f"has {show_tag(tag)} beside {named.name}, which is {show_tag(named.tag)}"
    if tagged and tagged.retired:
        return f"names the retired {tagged.name} {show_tag(tag)}"
    return ""


def _name_ending(before: str, elements: Elements) -> DataElement | None:
    """The attribute with the longest name that the text ends with."""
    words = before.split()[-_LONGEST_NAME:]
    endings = (" ".join(words[start:]) for start in range(len(words)) if words[start][0].isupper())
    return next(filter(None, map(elements.named, endings)), None)


def _may_mean(before: str, named: DataElement, tagged: DataElement) -> bool:
    """A name that is cut short or a little off may still end like another attribute's."""
    name = squeeze(tagged.name)
    return squeeze(before).endswith(name) or name.endswith(squeeze(named.name))
