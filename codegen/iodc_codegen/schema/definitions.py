"""A rule's `let`: names for formulas that it uses more than once."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from iodc_codegen.schema.names import safe_id
from iodc_codegen.schema.parse_conditions import parse_formula
from iodc_codegen.schema.yaml_reader import Node

_LONGEST = 8000
_NAME_OR_TEXT = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])\w+\b(?!\s*\()""")
_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]+)\}")


def placeholders(message: str) -> list[str]:
    """The formulas in its braces."""
    return [*filter(None, _PLACEHOLDER.findall(message))]


def with_let(entry: Node, let: Node | None) -> Node:
    """The `let` of the whole file comes before the entry's own."""
    if let is None:
        return entry
    own = entry.entries()["let"].entries() if "let" in entry.entries() else {}
    return replace(entry, value={**entry.entries(), "let": replace(let, value=let.entries() | own)})


@dataclass(frozen=True)
class Definitions:
    formulas: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, node: Node | None) -> Definitions:
        """A later definition may use an earlier one."""
        known = cls()
        for name, formula in node.entries().items() if node else ():
            known.formulas[safe_id(name, formula.place)] = f"({known.formula(formula)})"
        return known

    def formula(self, node: Node) -> str:
        return self._expand(parse_formula(node), node)

    def message(self, node: Node) -> str:
        """Only what stands in braces is a formula."""
        return re.sub(r"\{[^{}]*\}", lambda part: self._expand(part[0], node), node.text().strip())

    def _expand(self, text: str, node: Node) -> str:
        growth = sum(len(self.formulas.get(word, "")) for word in _NAME_OR_TEXT.findall(text))
        if growth > _LONGEST:
            raise node.error(f"with 'let' written out, this is longer than {_LONGEST} characters")
        return _NAME_OR_TEXT.sub(lambda word: self.formulas.get(word[0], word[0]), text)
