"""Reads PS3.16: its templates, its context groups and its own codes."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.dcmr.groups import read_groups, read_snomed, read_terms
from iodc_codegen.docbook.dcmr.templates import read_templates
from iodc_codegen.docbook.results import Problem, RowText
from iodc_codegen.schema.dcmr.model import Dcmr


@dataclass(frozen=True)
class ImportedDcmr:
    dcmr: Dcmr
    texts: tuple[RowText, ...]


def read_dcmr(book: Book, problems: list[Problem]) -> ImportedDcmr:
    groups, old_codes = read_groups(book, problems)
    templates, texts = read_templates(book, groups, problems)
    snomed = read_snomed(book, old_codes, groups.values(), templates.values())
    return ImportedDcmr(Dcmr(templates, groups, read_terms(book), snomed), texts)
