"""The schema while a profile is being laid on it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import AttributeRow
from iodc_codegen.schema.model import Attribute, GeneralRule, Rule, Schema
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.yaml_reader import Node


@dataclass
class Draft:
    schema: Schema
    source: str
    """How findings name the profile."""
    iods: tuple[str, ...] = ()
    """The IODs that the profile is for; none for all."""
    notes: list[str] = field(default_factory=list)
    _analysis: Analysis | None = None

    @property
    def analysis(self) -> Analysis:
        """Of the tables as they stand. A new rule does not outdate it."""
        known = self._analysis
        if known is None or known.schema != replace(
            self.schema, rules=known.schema.rules, general_rules=known.schema.general_rules
        ):
            known = self._analysis = Analysis(self.schema)
        return known

    @property
    def names(self) -> Names:
        return Names.of(self.schema)

    @property
    def parser(self) -> RowParser:
        return RowParser(self.names)

    @property
    def chosen(self) -> tuple[str, ...]:
        return self.iods or tuple(self.schema.iods)

    def meaning(self, row: Attribute) -> AttributeRow:
        """Its keywords are resolved later, at each site of the rules that it becomes."""
        return self.analysis.level([row], Site("")).attributes[0]

    def note(self, node: Node, text: str) -> None:
        if (line := f"{node.place}: {text}") not in self.notes:
            self.notes.append(line)

    def add_rule(self, rule: Rule) -> None:
        rule = replace(rule, source=self.source)
        self.schema = replace(self.schema, rules=(*self.schema.rules, rule))

    def add_general(self, *rules: GeneralRule) -> None:
        self.schema = replace(self.schema, general_rules=(*self.schema.general_rules, *rules))


def some(names: tuple[str, ...] | list[str]) -> str:
    """The first of these names, for a message."""
    more = f" and {len(names) - 3} more" if len(names) > 3 else ""
    return ", ".join(names[:3]) + more
