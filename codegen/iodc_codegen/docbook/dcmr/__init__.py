"""Reads PS3.16: its templates, its context groups and its own codes."""

from __future__ import annotations

from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace

from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.dcmr.groups import read_groups, read_snomed, read_terms
from iodc_codegen.docbook.dcmr.statements import read_statements
from iodc_codegen.docbook.dcmr.synonyms import read_synonyms
from iodc_codegen.docbook.dcmr.templates import read_templates
from iodc_codegen.docbook.results import Problem, RowText
from iodc_codegen.schema.dcmr.model import Dcmr
from iodc_codegen.schema.model import Key, Use


@dataclass(frozen=True)
class ImportedDcmr:
    dcmr: Dcmr
    texts: tuple[RowText, ...]
    statements: Mapping[Key, str] = field(default_factory=dict)
    """The words of the ledger's sentences."""


def read_dcmr(book: Book, problems: list[Problem], settled: Set[Key] = frozenset()) -> ImportedDcmr:
    groups, old_codes = read_groups(book, problems)
    templates, texts = read_templates(book, groups, problems)
    snomed = read_snomed(book, old_codes, groups.values(), templates.values())
    statements = read_statements(book, templates, texts, settled)
    sentences: dict[str, dict[str, Use]] = {}
    for (place, fingerprint), each in statements.items():
        sentences.setdefault(place, {})[fingerprint] = each.use
    dcmr = Dcmr(templates, groups, read_terms(book), snomed, sentences=sentences)
    dcmr = replace(dcmr, synonyms=read_synonyms(book, dcmr))
    return ImportedDcmr(dcmr, texts, {key: each.text for key, each in statements.items()})
