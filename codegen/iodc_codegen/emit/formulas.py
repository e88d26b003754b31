"""Prepares the formulas of one place: parsed, checked, resolved, and worded for findings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import Type
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.scopes import Resolver, Site
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.conditions.words import in_words
from iodc_codegen.emit.expressions import FRAME_SCOPES, Expressions
from iodc_codegen.emit.syntax import Test, both, negate
from iodc_codegen.emit.text import CompileError, literal
from iodc_codegen.schema.model import Condition, Place

_PLACEHOLDER = re.compile(r"(\{\{|\}\}|\{[^{}]+\})")
_MOST_EVIDENCE = 6


@contextmanager
def blamed_on(place: Place | str | None) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise CompileError(f"{place}: {error}") from None


@dataclass(frozen=True)
class Case:
    """A test, and the arguments that explain its finding: the words, then the values."""

    test: Test
    why: tuple[str, ...]


@dataclass(frozen=True)
class Cases:
    """The four outcomes of a condition that give a finding."""

    required: Case
    undecided: Case
    unmet: Case
    forbidden: Case


@dataclass(frozen=True)
class Formulas:
    resolver: Resolver
    site: Site
    this: str | None = None
    in_group: bool = False

    @cached_property
    def code(self) -> Expressions:
        return Expressions(Types(self.resolver.schema, self.this), self.in_group)

    def resolved(self, formula: n.Node, *kinds: Type) -> n.Node:
        """Checked to be a condition, or else one of `kinds`."""
        self.code.types.expect(formula, *(kinds or (Type.TRUTH,)))
        return self.resolver.resolve(formula, self.site, self.this)

    def true(self, formula: n.Node) -> Test:
        return self.code.known_true(self.resolved(formula))

    def false(self, formula: n.Node) -> Test:
        return self.code.known_false(self.resolved(formula))

    def words(self, formula: n.Node) -> str:
        return literal(in_words(formula, self.resolver.schema, self.this))

    def why(self, formula: n.Node) -> tuple[str, ...]:
        if formula == n.Truth(True):
            return ()
        return (self.words(formula), *self.evidence(formula))

    def evidence(self, formula: n.Node) -> list[str]:
        """Calls that show the values which the formula reads."""
        shown: dict[str, None] = {}
        for node in n.walk(self.resolved(formula)):
            if isinstance(node, n.Ref) and isinstance(node.base, n.Scope):
                if node.base in FRAME_SCOPES:
                    frame = self.code.operand(n.Ref(n.Scope("frame"), node.keyword))
                    if node.base.name == "frame":
                        shown[f"item.show_frame({frame.tag})"] = None
                else:
                    operand = self.code.operand(node)
                    shown[f"{operand.item}.show({operand.tag})"] = None
            elif isinstance(node, n.Call) and node.function == "fact":
                assert isinstance(node.arguments[0], n.Name)
                shown[f"item.show_fact({literal(node.arguments[0].id)})"] = None
        return list(shown)[:_MOST_EVIDENCE]

    def cases(self, condition: Condition) -> Cases:
        required, allowed, forbidden = map(
            parse, (condition.required_if, condition.allowed_if, condition.forbidden_if)
        )
        reasons = tuple(each for each in (required, allowed) if each != n.Truth(False))
        permitted = n.Or(reasons) if len(reasons) > 1 else reasons[0] if reasons else required
        # What the text forbids, it does not also require.
        barred = self.false(n.Not(forbidden))
        undecided = both("item.run.list_unknown", negate(self.false(required)))
        return Cases(
            Case(both(self.true(required), negate(barred)), self.why(required)),
            Case(undecided, (self.words(required),)),
            Case(self.false(permitted), self.why(permitted)),
            Case(barred, self.why(forbidden)),
        )

    def message(self, template: str) -> str:
        """The code for a message, in which `{formula}` stands for a number or a tag."""
        pieces = []
        for piece in filter(None, _PLACEHOLDER.split(template)):
            if piece in ("{{", "}}"):
                pieces.append(literal(piece[0]))
            elif _PLACEHOLDER.fullmatch(piece):
                pieces.append(self._placeholder(piece))
            else:
                pieces.append(literal(piece))
        return " + ".join(pieces) or '""'

    def _placeholder(self, piece: str) -> str:
        try:
            node = self.resolved(parse(piece[1:-1]), Type.NUMBER, Type.TAG)
        except FormulaError as error:
            raise FormulaError(f"in the message's {piece}: {error} (a brace is {{{{)") from None
        value = self.code.value(node)
        if frames := self.code.these_frames(node):
            value = f"next({value} for frame in {frames})"
        is_tag = self.code.types.kind(node) is Type.TAG
        return f"item.{'show_tag' if is_tag else 'show_number'}({value})"


def has_placeholders(message: str) -> bool:
    return any(len(piece) > len("{}") for piece in _PLACEHOLDER.findall(message))
