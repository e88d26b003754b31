"""The Enumerated Values and Defined Terms of a row."""

from __future__ import annotations

from iodc_codegen.docbook.book import NS, Element
from iodc_codegen.docbook.context import Site
from iodc_codegen.docbook.text import plain
from iodc_codegen.docbook.values import parse_value
from iodc_codegen.schema.model import DataElement, ValueSet


def read_value_sets(site: Site, element: DataElement, cell: Element) -> tuple[ValueSet, ...]:
    book = site.context.book
    sets = []
    for found in cell.iterchildren(NS + "variablelist"):
        title = plain(book, found.find(NS + "title"))
        read = site.context.reader.list_title(element.keyword, title)
        site.record("list_title", element.keyword, (title,), read.passages)
        terms = [plain(book, t) for t in found.iterfind(f"{NS}varlistentry/{NS}term")]
        parsed = [parse_value(term, element, site.context.elements) for term in terms]
        values = tuple(dict.fromkeys(value for value in parsed if value is not None))
        if read.kind is None:
            site.report("skipped", f"{element.keyword}: the list {title!r}")
        elif None in parsed:
            site.report("unreadable", f"{element.keyword}: cannot read the values {terms}")
        else:
            sets.append(
                ValueSet(read.kind, values, read.position, read.when, read.sentence, read.origin)
            )
    return tuple(sets)
