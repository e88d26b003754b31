"""Finds what each row of a template became. An edition may number its rows anew."""

from __future__ import annotations

from collections.abc import Callable

from iodc_codegen.schema.dcmr.model import Template, TemplateRow, walk


def pair_rows(old: Template, new: Template) -> dict[str, str]:
    """The new number of each old row that has one. The surest signs go first."""
    numbers: dict[str, str] = {}
    signs: tuple[Callable[[TemplateRow, str], object], ...] = (
        lambda row, parent: (row.number, parent, _subject(row), _arguments(row)),
        lambda row, parent: (parent, _subject(row), _arguments(row)),
        lambda row, _: (row.number, _subject(row)),
        lambda row, _: _subject(row),
        lambda row, _: row.number,
    )
    for sign in signs:
        waiting: dict[object, list[str]] = {}
        taken = set(numbers.values())
        for above, row in walk(new.rows):
            if row.number not in taken:
                parent = above[-1].number if above else ""
                waiting.setdefault(sign(row, parent), []).append(row.number)
        for above, row in walk(old.rows):
            parent = numbers.get(above[-1].number, above[-1].number) if above else ""
            if row.number not in numbers and (found := waiting.get(sign(row, parent))):
                numbers[row.number] = found.pop(0)
    return numbers


def _subject(row: TemplateRow) -> object:
    concept = frozenset(each.code.key if each.code else each.name for each in row.concept)
    return row.value_type, row.include, row.by_reference, concept


def _arguments(row: TemplateRow) -> object:
    """Tells apart the rows that include one template."""
    return frozenset(
        (name, each.code.key if each.code else each.name)
        for name, choice in row.arguments
        for each in choice
    )
