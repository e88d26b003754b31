"""Finds the code sequences for which a row or an IOD's constraint names context groups."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from iodc_codegen.docbook.book import NS, Element
from iodc_codegen.docbook.constraints import LIMITS, Constrainer
from iodc_codegen.docbook.context import Context
from iodc_codegen.docbook.results import Problem, SourceText
from iodc_codegen.docbook.statements import Statement
from iodc_codegen.docbook.text import plain, sentences
from iodc_codegen.english import Way
from iodc_codegen.english.groups import GroupReader, Invocation
from iodc_codegen.schema.ledger import of_iod
from iodc_codegen.schema.model import CodeUse

_EQUIVALENT = "EquivalentCodeSequence"


class CodeUses:
    def __init__(self, context: Context, tables: Constrainer) -> None:
        self._context = context
        self._tables = tables
        self._schema = tables.schema
        self._reader = GroupReader(self._schema.dictionary)

    def read(self, statements: Iterable[tuple[Element, Statement]]) -> tuple[CodeUse, ...]:
        """The groups that one place names for one sequence add up."""
        rows = (text for text in self._context.texts if text.kind == "include")
        found = [use for text in rows for use in self._of_include(text)]
        found += [use for each in statements for use in self._of_iod(*each)]
        joined: dict[object, CodeUse] = {}
        for use in found:
            first = joined.setdefault(key := (use.table, use.iod, use.within, use.keyword), use)
            kind = use.kind if use.kind == first.kind else "conditional"
            groups = tuple(dict.fromkeys((*first.groups, *use.groups)))
            joined[key] = replace(first, kind=kind, groups=groups)
        return tuple(sorted(joined.values(), key=lambda use: (use.iod, use.table)))

    def _of_include(self, text: SourceText) -> Iterator[CodeUse]:
        section = f"PS3.3 Table {text.table}"
        for sentence in (each for p in text.paragraphs if "CID " in p for each in sentences(p)):
            uses = []
            for each in self._reader.invocations(sentence):
                for _, way in _chosen(each, [("", w) for w in self._coded(text.subject)]):
                    if path := (*text.path, *way):
                        uses.append(_use(each, path, section, text.owner, ""))
            if not uses and re.search(r"DCID \d", sentence):
                message = f"a Defined group beside the include of {text.subject} fits no sequence"
                self._context.problems.append(Problem("skipped", text.place, text.table, message))
            yield from uses

    def _of_iod(self, element: Element, statement: Statement) -> Iterator[CodeUse]:
        sentence, text = statement.sentence, statement.text
        owners = [each.removeprefix(of_iod("")) for each in sentence.owners]
        if sentence.is_in_row or len(owners) != 1 or owners[0] in sentence.owners:
            return
        iod, is_alone = self._schema.iods[owners[0]], statement.stands_alone(LIMITS)
        row = next(element.iterancestors(NS + "tr"), None)
        if row is not None and len(row) == 2:  # An attribute, and its constraint.
            text, is_alone = f"{plain(self._context.book, row[0])} {text}", True
        ids = [*(use.module for use in iod.modules), *(use.macro for use in iod.groups)]
        for each in self._reader.invocations(text):
            places = [(id_, way) for id_ in ids for way in self._coded(id_) if way]
            titles = f"{statement.heading} {text}"
            named = [place for place in places if self._is_named(place[0], titles)]
            chosen = (_chosen(each, named) or _chosen(each, places)) if each.sequences else []
            kind = "conditional" if each.kind == "defined" and not is_alone else each.kind
            for table, way in chosen:
                # The way into a functional group starts in an item, and not at the top level.
                group = table if self._schema.tables[table].kind == "macro" else ""
                yield _use(replace(each, kind=kind), way, f"PS3.3 {sentence.place}", group, iod.id)

    def _is_named(self, id_: str, text: str) -> bool:
        table = self._schema.tables[id_]
        pointer = rf"Section {re.escape(table.section)}(?![.\w]*\w)"
        return bool(re.search(rf"{re.escape(table.name)} (Module|Functional)|{pointer}", text))

    def _coded(self, table: str) -> list[Way]:
        """The ways to a table's code items. It is empty for the Code Sequence Macro itself."""
        ways = self._tables.ways(table).get("CodeValue", ())
        return sorted(way for way in ways if _EQUIVALENT not in way)


def _chosen(invocation: Invocation, places: Sequence[tuple[str, Way]]) -> list[tuple[str, Way]]:
    """For each code sequence that is named, or for the only one, its outermost place."""
    named = set(invocation.sequences)
    subjects = [each for each in invocation.sequences if any(w[-1:] == (each,) for _, w in places)]
    chosen = []
    for subject in subjects if named else [""]:
        holders = named.difference(subjects)
        fitting = [e for e in places if holders <= {*e[1]} and subject in ("", *e[1][-1:])]
        depth = min((len(way) for _, way in fitting), default=0)
        outermost = [each for each in fitting if len(each[1]) == depth]
        if len({way for _, way in outermost}) == 1:
            chosen += outermost
    return chosen


def _use(invocation: Invocation, path: Way, section: str, table: str, iod: str) -> CodeUse:
    return CodeUse(path[-1], invocation.kind, invocation.groups, section, table, iod, path[:-1])
