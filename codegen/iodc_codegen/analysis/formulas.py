"""A formula in its place: parsed, checked, resolved and worded, each once and only on demand."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial

from iodc_codegen.analysis.shorthands import written_out
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.conditions.words import in_words
from iodc_codegen.schema.encoding import FILE_META
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Place, Schema


@dataclass(frozen=True)
class Site:
    """A kind of item: the top of a table or an IOD, or the items of some sequences in it."""

    owner: str
    within: tuple[str, ...] = ()
    is_iod: bool = False

    def inside(self, sequence: str) -> Site:
        return Site(self.owner, (*self.within, sequence), self.is_iod)


@dataclass(frozen=True, eq=False)
class Setting:
    """All that gives the formulas of one row their meaning."""

    schema: Schema
    site: Site
    resolve: Callable[[n.Node, Site, str | None], n.Node]
    this: str | None = None
    place: Place | None = None
    is_top_level: Callable[[Site], bool] = lambda site: False
    is_list: bool = False
    """The outermost aggregate of a formula only holds a loop, as in a join."""

    def formula(self, text: str, *types: Type) -> Formula:
        """One that somebody wrote. It must be a condition, or else of one of `types`."""
        return Formula(self, text, types or (Type.TRUTH,))

    def implied(self, text: str) -> Formula:
        """One that a Type, a count or a list stands for."""
        return Formula(self, text, ())

    def resolved(self, written: n.Node, *, expand: bool = True) -> n.Node:
        """With lists and the evidence for facts written out, and every attribute in its scope."""
        expanded = n.rewrite(written, self._written_out) if expand else written
        types, in_meta = Types(self.schema, self.this), self.site.owner == FILE_META
        plain = partial(written_out, types=types, in_meta=in_meta)
        expanded = n.with_children(expanded, plain) if self.is_list else plain(expanded)
        return self.resolve(expanded, self.site, self.this)

    def _written_out(self, node: n.Node) -> n.Node:
        match node:
            case n.Call("listed", (value, n.Constant(str(name)))):
                return n.Compare(
                    "in", value, n.Group(tuple(map(n.Constant, self.schema.lists[name])))
                )
            case n.Call("fact", (n.Name(name),)) if name in self.schema.facts:
                fact = self.schema.facts[name]
                shown, refuted = (
                    n.rewrite(parse(each), self._written_out)
                    for each in (fact.shown_if, fact.refuted_if)
                )
                return n.disjunction(shown, n.conjunction(n.negation(refuted), node))
        return node

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except n.FormulaError as error:
            raise SchemaError(self.place, str(error)) from None


class Formula:
    """Raises `SchemaError`, with the row's file and line, when an unsound one is first used."""

    def __init__(self, setting: Setting, text: str, types: tuple[Type, ...]) -> None:
        self.setting = setting
        self._text = text
        self._types = types

    @property
    def text(self) -> str:
        return self._text

    @cached_property
    def written(self) -> n.Node:
        with self.setting.blamed():
            return parse(self.text)

    @cached_property
    def node(self) -> n.Node:
        """Every attribute in it names its scope."""
        setting, written = self.setting, self.written
        with setting.blamed():
            if self._types:
                Types(setting.schema, setting.this).expect(written, *self._types)
            may_expand = "listed" in self.text or "fact" in self.text
            return setting.resolved(written, expand=may_expand)

    @cached_property
    def bare(self) -> n.Node:
        """As written, with a keyword for `this`: the form that two schemas can share."""
        this = self.setting.this

        def bind(node: n.Node) -> n.Node:
            if this and isinstance(node, n.Ref) and node.keyword == n.THIS:
                return n.Ref(node.base, this)
            return node

        return n.rewrite(self.written, bind)

    @cached_property
    def words(self) -> str:
        return in_words(self.written, self.setting.schema, self.setting.this)

    @property
    def always(self) -> bool:
        return self.written == n.TRUE

    @property
    def never(self) -> bool:
        return self.written == n.FALSE

    def __invert__(self) -> Formula:
        if self.always or self.never:
            return self.setting.implied(str(self.never))
        return _Compound("not", self)

    def __and__(self, other: Formula) -> Formula:
        if self.always or other.never:
            return other
        return self if other.always or self.never else _Compound("and", self, other)

    def __or__(self, other: Formula) -> Formula:
        if self.never or other.always:
            return other
        return self if other.never or self.always else _Compound("or", self, other)


class _Compound(Formula):
    def __init__(self, operator: str, *parts: Formula) -> None:
        super().__init__(parts[0].setting, operator, ())
        self._parts = parts

    @property
    def text(self) -> str:
        parts = []
        for part in self._parts:
            is_loose = isinstance(part.written, n.And | n.Or)
            text = ast.unparse(ast.parse(part.text.strip(), mode="eval"))  # Without any comment.
            parts.append(f"({text})" if is_loose else text)
        return f"not {parts[0]}" if len(parts) == 1 else f" {self._text} ".join(parts)

    @cached_property
    def written(self) -> n.Node:
        return self._joined(tuple(part.written for part in self._parts))

    @cached_property
    def node(self) -> n.Node:
        return self._joined(tuple(part.node for part in self._parts))

    def _joined(self, parts: tuple[n.Node, ...]) -> n.Node:
        if len(parts) == 1:
            return n.Not(parts[0])
        return n.And(parts) if self._text == "and" else n.Or(parts)
