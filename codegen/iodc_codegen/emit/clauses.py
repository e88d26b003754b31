"""Writes a condition's clauses, of which `iodc.runtime.deciding` finds those that decided."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from iodc_codegen.analysis.alternatives import presence_tested
from iodc_codegen.analysis.formulas import Formula
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.clauses import Clause, clauses_of, reasons_first
from iodc_codegen.conditions.words import in_words
from iodc_codegen.emit.aggregates import Aggregates
from iodc_codegen.emit.operands import is_repeating, shown_reads, tag_constant
from iodc_codegen.emit.syntax import inline, junction
from iodc_codegen.emit.text import literal

_LONGEST_LIST = 80
_LONGEST_IN_ORDER = 160
_OPTIONS = "*options"


@dataclass(frozen=True)
class Rivals:
    names: frozenset[str] = frozenset()
    """Of `analysis.alternatives.rivals_of`."""
    when_there: bool = False
    """Whether it is their presence that the condition turns on, as a ban does."""


def clauses_code(formula: Formula, code: Aggregates, rivals: Rivals) -> str:
    """Nothing, where the whole says it as well."""
    writer, tree = _Writer(formula, code, rivals), clauses_of(formula.written)
    if isinstance(tree, n.Truth):
        return ""
    if isinstance(tree, Clause) and not (writer.listing(tree) or writer.rival(tree)):
        return ""
    if len(formula.words) > _LONGEST_IN_ORDER:
        tree = reasons_first(tree)
    return junction(tree, writer.clause)


@dataclass(frozen=True)
class _Writer:
    formula: Formula
    code: Aggregates
    rivals: Rivals

    def clause(self, clause: n.Node) -> str:
        assert isinstance(clause, Clause)
        node = self.formula.setting.resolved(clause.test)
        reads = list(dict(shown_reads(node)))
        if listing := self.listing(clause):
            return f"rt.Among({', '.join([*listing, *reads])})"
        parts = [literal(self._words(clause.said)), f"lambda item: {self._verdict(node)}", *reads]
        if rival := self.rival(clause):
            parts.append(f"rival={rival}")
        return f"rt.Clause({', '.join(parts)})"

    def rival(self, clause: Clause) -> str:
        setting = self.formula.setting
        tested = presence_tested(clause.test, setting) if self.rivals.names else None
        if not tested or tested[0] not in self.rivals.names or tested[1] != self.rivals.when_there:
            return ""
        if setting.site.is_iod:
            return literal(tested[0])
        element = setting.schema.dictionary[tested[0]]
        return "" if element.creator or is_repeating(element) else tag_constant(tested[0])

    def listing(self, clause: Clause) -> list[str]:
        """The first arguments of `rt.Among`, if the clause is a long list."""
        said = clause.said
        atom = said.operand if isinstance(said, n.Not) else said
        is_outside = atom is not said
        match atom:
            case n.Compare(operator, n.Ref() | n.Index() as left, n.Group(members)):
                subject, is_outside = self._words(left), is_outside != (operator == "not in")
                options = {e.value: self._words(e) for e in members if isinstance(e, n.Constant)}
                general: n.Node = replace(atom, right=n.Group((n.Constant(_OPTIONS),)))
            case n.Call("iod", members):
                subject, iods = "the IOD", self.formula.setting.schema.iods
                options = {id_: iods[id_].name for id_ in _ids(members) if id_ in iods}
                general = n.call("iod", n.Name(_OPTIONS))
            case _:
                return []
        if len(options) < max(len(members), 2) or len(self._words(said)) <= _LONGEST_LIST:
            return []
        node = self.formula.setting.resolved(_with(clause.test, atom, general))
        test = self._verdict(node)
        # What is asked of the frames is remembered by its code, whatever the options.
        if n.is_per_frame(node) or literal(_OPTIONS) not in test:
            return []
        names = ", ".join(f"{literal(value)}: {literal(name)}" for value, name in options.items())
        test = f"lambda item, {_OPTIONS}: {test.replace(literal(_OPTIONS), _OPTIONS)}"
        return [literal(subject), literal("none" if is_outside else "one"), f"{{{names}}}", test]

    def _words(self, node: n.Node) -> str:
        setting = self.formula.setting
        if setting.is_top_level(setting.site):
            node = n.rewrite(node, _without_top)
        return in_words(node, setting.schema, setting.this)

    def _verdict(self, node: n.Node) -> str:
        return inline(self.code.verdict(node))


def _without_top(node: n.Node) -> n.Node:
    if isinstance(node, n.Ref) and node.base == n.Scope("top"):
        return n.Ref(None, node.keyword)
    return node


def _ids(names: tuple[n.Node, ...]) -> Iterator[str]:
    return (each.id for each in names if isinstance(each, n.Name))


def _with(test: n.Node, atom: n.Node, general: n.Node) -> n.Node:
    """The test, with the list of `general` for that of `atom`."""
    if isinstance(atom, n.Compare) and isinstance(general, n.Compare):
        atom, general = atom.right, general.right
    return n.rewrite(test, lambda node: general if node == atom else node)
