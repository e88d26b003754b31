"""The tables of the templates (PS3.16 6.1)."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, replace
from functools import partial
from typing import get_args

from iodc_codegen.docbook.book import NS, XML_ID, Book, Element
from iodc_codegen.docbook.dcmr.cells import mended, read_choice, read_constraints, without_title
from iodc_codegen.docbook.dcmr.sections import numbered, properties, tables
from iodc_codegen.docbook.grid import Grid, Line
from iodc_codegen.docbook.results import Problem, ProblemKind, RowText
from iodc_codegen.docbook.text import paragraphs, plain, title
from iodc_codegen.english.templates import Cells, Setting, read_check, read_condition
from iodc_codegen.schema.basics import ItemCount
from iodc_codegen.schema.dcmr.model import (
    IDENTIFIER,
    RELATIONSHIPS,
    ROW_NUMBER,
    VALUE_TYPES,
    ContextGroup,
    RequirementType,
    Template,
    TemplateRow,
    by_number,
    choices_of,
    map_rows,
    parameters_of,
    walk,
)
from iodc_codegen.schema.links import PARAGRAPH

_HEADS = {"vt", "concept name", "vm", "req type"}
_TYPES: Mapping[str, RequirementType] = {each: each for each in get_args(RequirementType)}
_INCLUDED = re.compile(rf"([BD]?) ?TID +({IDENTIFIER.pattern})\b.*")
_VM = re.compile(r"(\d{1,6})(?:-(\d{1,6}|n))?")


class _UnreadableError(Exception):
    pass


def read_templates(
    book: Book, groups: Mapping[str, ContextGroup], problems: list[Problem]
) -> tuple[dict[str, Template], tuple[RowText, ...]]:
    templates: dict[str, Template] = {}
    texts: list[RowText] = []
    units = {id_ for id_, e in groups.items() if {code.scheme for code in e.codes} == {"UCUM"}}
    names = {id_: each.name for id_, each in groups.items()}
    for id_, section in numbered(book, "TID"):
        found = tables(book, section)
        if table := next((each for each in found if set(each.heads) >= _HEADS), None):
            reader = _Reader(id_, table, units, names, problems, texts)
            templates[id_] = reader.template(section, _parameters(found))
    for template in templates.values():
        problems += _dangling(template, templates, groups.keys())
    return _with_conditions(
        {id_: templates[id_] for id_ in by_number(templates)}, texts, groups.keys()
    )


def _with_conditions(
    templates: Mapping[str, Template], texts: list[RowText], groups: Set[str]
) -> tuple[dict[str, Template], tuple[RowText, ...]]:
    """A pass of its own, as a condition may name a later row or another template."""
    cells = {(e.template, e.row.number): Cells(e.condition, tuple(e.constraints)) for e in texts}
    setting = Setting(templates, cells, groups)

    def read(id_: str, row: TemplateRow) -> TemplateRow:
        if row.requirement not in ("MC", "UC"):
            return row
        return replace(row, condition=read_condition(setting, id_, row.number))

    done = {id_: map_rows(each, partial(read, id_)) for id_, each in templates.items()}
    rows = {(id_, row.number): row for id_, each in done.items() for _, row in walk(each.rows)}
    return done, tuple(replace(e, row=rows[e.template, e.row.number]) for e in texts)


def _parameters(found: list[Grid]) -> Iterator[str]:
    for table in found:
        firsts = [row[0] for row in table.element.iter(NS + "tr") if len(row)]
        names = (re.fullmatch(r"\$([A-Za-z][\w-]*)", plain(table.book, e)) for e in firsts)
        yield from (name[1] for name in names if name)


def _dangling(
    template: Template, templates: Mapping[str, Template], groups: Set[str]
) -> Iterator[Problem]:
    for _, row in walk(template.rows):
        named = (each for choice in choices_of(row) for each in choice if each.kind.endswith("CID"))
        slips = [f"CID {each.name} is not defined" for each in named if each.name not in groups]
        if row.include and row.include not in templates:
            slips.append(f"TID {row.include} is not defined")
        elif row.include:
            known = parameters_of(templates[row.include])
            strange = (name for name, _ in row.arguments if name not in known)
            slips += [f"TID {row.include} has no parameter ${name}" for name in strange]
        assert row.place is not None
        for each in slips:
            yield Problem("slip", row.place, f"TID {template.id}", f"row {row.number}: {each}")


@dataclass
class _Reader:
    id: str
    table: Grid
    units: Set[str]
    group_names: Mapping[str, str]
    problems: list[Problem]
    texts: list[RowText]

    def template(self, section: Element, parameters: Iterator[str]) -> Template:
        stated = properties(self.table.book, section)
        flat: list[tuple[int, TemplateRow]] = []
        lost_at: int | None = None
        is_whole = True
        for line in self.table.lines():
            cells = dict(zip(self.table.heads, line.cells, strict=False))
            level = self._text(cells, "nl").count(">")
            if lost_at is not None and level > lost_at:
                continue
            try:
                flat.append((level, self._row(line, cells, {row.number for _, row in flat})))
                lost_at = None
            except _UnreadableError as error:
                self._report("unreadable", f"row {self._text(cells, '')}: {error}", line.element)
                lost_at, is_whole = level, False
        return Template(
            self.id,
            title(section),
            self._nested(flat[::-1], 0),
            # The items of a row that is lost must not look foreign.
            extensible=not (is_whole and stated.get("type", "").startswith("non")),
            ordered=stated.get("order") == "significant",
            root=stated.get("root") == "yes",
            parameters=tuple(dict.fromkeys(parameters)),
            place=self.table.book.place(section),
        )

    def _nested(
        self, waiting: list[tuple[int, TemplateRow]], level: int
    ) -> tuple[TemplateRow, ...]:
        rows = []
        while waiting and waiting[-1][0] >= level:
            own, row = waiting.pop()
            if own > level and row.place:
                message = f"row {row.number} is nested deeper than the row before it allows"
                self.problems.append(Problem("slip", row.place, f"TID {self.id}", message))
            rows.append(replace(row, rows=self._nested(waiting, own + 1)))
        return tuple(rows)

    def _row(self, line: Line, cells: Mapping[str, Element], taken: Set[str]) -> TemplateRow:
        book = self.table.book
        number = self._number(line, self._text(cells, ""), taken)
        written, kind = self._kind(line, cells)
        concept = without_title(self._text(cells, "concept name"), self.group_names)
        relationship = written.removeprefix("R-").strip()
        requirement = _TYPES.get(self._or(line, cells, "req type", "U"))
        vm = _VM.fullmatch(self._or(line, cells, "vm", "1-n").replace(" ", ""))
        included = _INCLUDED.fullmatch(mended(concept)) if kind == "INCLUDE" else None
        names = () if included else read_choice(concept)
        if relationship not in ("", *RELATIONSHIPS):
            raise _UnreadableError(f"the relationship {written!r} is unknown")
        if not included and kind not in VALUE_TYPES:
            raise _UnreadableError(f"{kind!r} is no value type, nor the include of a template")
        if requirement is None or vm is None or names is None:
            column = "req type" if requirement is None else "concept name" if vm else "vm"
            raise _UnreadableError(f"the {column} {self._text(cells, column)!r} cannot be read")
        value_type = "" if included else kind
        stated, limits = (
            paragraphs(book, cells[head]) if head in cells else ()
            for head in ("condition", "value set constraint")
        )
        limited = read_constraints(
            value_type, (without_title(e, self.group_names) for e in limits), self.units
        )
        checks = {
            text: read_check(value_type, number, text, self.group_names.keys())
            for text in limited.rest
        }
        ids = (each.get(XML_ID, "") for each in line.element.iter(NS + "para"))
        row = TemplateRow(
            number,
            requirement,
            ItemCount(int(vm[1]), None if vm[2] == "n" else int(vm[2] or vm[1])),
            relationship,
            written.startswith("R-"),
            value_type,
            included[2] if included else "",
            bool(included and included[1] != "D"),
            tuple(limited.arguments.items()),
            names,
            limited.values,
            limited.default,
            limited.units,
            checks=tuple(filter(None, checks.values())),
            place=book.place(line.element),
            paragraph=next(filter(PARAGRAPH.fullmatch, ids), ""),
        )
        self.texts.append(RowText(self.id, row, stated, checks))
        return row

    def _kind(self, line: Line, cells: Mapping[str, Element]) -> tuple[str, str]:
        """The relationship and the value type. Only a CODE has a group for its values."""
        relationship, kind = self._text(cells, "rel with parent"), self._text(cells, "vt")
        choice = read_choice(self._text(cells, "value set constraint")) or ()
        if kind in RELATIONSHIPS and any(each.kind.endswith("CID") for each in choice):
            message = f"row {self._text(cells, '')}: the value type is {kind}; read as {kind} CODE"
            self._report("slip", message, line.element)
            return kind, "CODE"
        return relationship, kind

    def _or(self, line: Line, cells: Mapping[str, Element], head: str, loosest: str) -> str:
        """An empty cell must not cost the row and all that is nested in it."""
        text = self._text(cells, head)
        if not text and self._text(cells, "vt"):
            message = f"row {self._text(cells, '')}: the {head} is empty; read as {loosest}"
            self._report("slip", message, line.element)
        return text or loosest

    def _number(self, line: Line, written: str, taken: Set[str]) -> str:
        if not ROW_NUMBER.fullmatch(number := written.lower()):
            raise _UnreadableError("its number cannot be read")
        if number in taken:
            self._report("slip", f"two rows are numbered {number}", line.element)
            return next(f"{number}x{n}" for n in range(2, 999) if f"{number}x{n}" not in taken)
        return number

    def _text(self, cells: Mapping[str, Element], head: str) -> str:
        return plain(self.table.book, cells.get(head))

    def _report(self, kind: ProblemKind, message: str, at: Element) -> None:
        self.problems.append(Problem(kind, self.table.book.place(at), f"TID {self.id}", message))
