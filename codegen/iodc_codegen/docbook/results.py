"""What an import gives. The prose in it is for reports, and is never stored."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from iodc_codegen.english import Passage, Vocabulary
from iodc_codegen.schema.dcmr.model import TemplateRow
from iodc_codegen.schema.model import Check, Key, Place, Schema

ProblemKind: TypeAlias = Literal["unreadable", "slip", "skipped"]
"""Something is lost; the text has a fault that was read past; or it is left out by design."""
TextKind: TypeAlias = Literal["row", "include", "module", "group", "list_title"]


@dataclass(frozen=True)
class Problem:
    kind: ProblemKind
    place: Place
    table: str
    """The number of the table; empty outside one."""
    message: str

    @property
    def key(self) -> str:
        """Names the problem without its line, which every edition moves."""
        return f"Table {self.table}: {self.message}" if self.table else self.message

    def __str__(self) -> str:
        return f"{self.place}: {self.key}"


@dataclass(frozen=True)
class SourceText:
    """The English of one cell or title, as the grammar was given it, and what came of it."""

    kind: TextKind
    place: Place
    table: str
    """The number of the table."""
    owner: str
    """The id of the module, macro or IOD."""
    path: tuple[str, ...]
    """The keywords of the enclosing sequences."""
    subject: str
    """The row's keyword, or the id of the table that the row includes or uses."""
    type: str
    """The row's Type, if it is an attribute."""
    paragraphs: tuple[str, ...]
    passages: tuple[Passage, ...]


@dataclass(frozen=True)
class RowText:
    """The English in one row of a template."""

    template: str
    row: TemplateRow
    condition: tuple[str, ...]
    constraints: Mapping[str, Check | None]
    """The paragraphs that are not in the notation for codes, and what the grammar made of each."""


@dataclass(frozen=True)
class Imported:
    schema: Schema
    problems: tuple[Problem, ...]
    texts: tuple[SourceText, ...]
    vocabulary: Vocabulary
    kept: tuple[str, ...] = ()
    """The parts that the folder lacks."""
    statements: Mapping[Key, str] = field(default_factory=dict)
    """The words of the ledger's sentences."""
    template_texts: tuple[RowText, ...] = ()

    def sentences(self) -> dict[str, str]:
        """The text behind each fingerprint."""
        passages = (each for text in reversed(self.texts) for each in text.passages)
        stated = {fingerprint: text for (_, fingerprint), text in self.statements.items()}
        for each in self.template_texts:
            stated |= {check.sentence: text for text, check in each.constraints.items() if check}
            if each.row.condition:
                stated[each.row.condition.sentence] = " ".join(each.condition)
        return stated | {each.fingerprint: each.text for each in passages if each.fingerprint}
