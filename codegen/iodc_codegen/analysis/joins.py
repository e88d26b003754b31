"""What a join means: its id, and its formulas in the referrer and in the target."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from iodc.privacy import is_personal
from iodc_codegen.analysis.formulas import Formula, Setting, Site
from iodc_codegen.analysis.requirements import Ids, path_of
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.schema.joins import ORDERS, as_formula, is_loop
from iodc_codegen.schema.model import Join

_SCALARS = (Type.TEXT, Type.NUMBER, Type.TAG)
_OF_TIME = ("AS", "DA", "DT", "TM")


@dataclass(frozen=True)
class Side:
    """Some values: all those of an attribute, one for each turn of a loop, or a single one."""

    node: n.Node
    setting: Setting
    is_loop: bool = False

    @property
    def is_attribute(self) -> bool:
        return isinstance(self.node, n.Ref)

    @property
    def kinds(self) -> tuple[Type, ...]:
        """Of each value; several for a tuple."""
        types, node = Types(self.setting.schema, self.setting.this), self.node
        if self.is_loop and isinstance(node, n.Aggregate):
            for loop in node.loops:
                types = types.within(loop)
            node = node.element
        members = node.members if isinstance(node, n.Group) else (node,)
        allowed = (*_SCALARS, Type.SEQUENCE) if self.is_attribute else _SCALARS
        return tuple(types.expect(each, *allowed) for each in members)


@dataclass(frozen=True)
class Reference:
    """A join's formulas at one of the sites where it is checked."""

    when: Formula
    target: Side
    says: tuple[Side, ...]


@dataclass(frozen=True, eq=False)
class JoinRow:
    """Raises `SchemaError` when an unsound formula is first used."""

    id: str
    """Of its requirement."""
    join: Join
    settings: tuple[Setting, ...]
    """One for each table or IOD; for `anywhere`, one of no table."""
    at_target: Setting

    @cached_property
    def target_when(self) -> Formula:
        return self.at_target.formula(self.join.target_when)

    @cached_property
    def has(self) -> tuple[Side, ...]:
        """A condition is 1 where it holds, and 0 where it does not."""
        if self.join.demand == "covers":
            return (Side(n.Constant(1), self.at_target),)
        if self.join.demand == "holds":
            test = self.at_target.formula(self.join.has[0]).node
            return (Side(n.Choice(n.Constant(1), test, n.Constant(0)), self.at_target),)
        return tuple(_side(each, self.at_target) for each in self.join.has)

    @cached_property
    def references(self) -> tuple[Reference, ...]:
        return tuple(map(self._reference, self.settings))

    @cached_property
    def form(self) -> Literal["digests", "small_numbers", "numbers"]:
        """What a summary may keep of the values."""
        if self.join.demand == "holds":
            return "small_numbers"
        sides = [*self.has, *(side for each in self.references for side in each.says)]
        types = Types(self.at_target.schema)
        read = [types.element(keyword) for side in sides for keyword in n.keywords_in(side.node)]
        is_hidden = not sides or any(
            each.vr in _OF_TIME or is_personal(int(each.tag.replace("x", "0"), 16), each.keyword)
            for each in read
        )
        if self.join.demand not in ORDERS:
            return "digests" if is_hidden else "small_numbers"
        with self.at_target.blamed():
            if is_hidden or self.has[0].is_loop or self.has[0].kinds != (Type.NUMBER,):
                raise n.FormulaError("a limit is one number, and neither a date nor a patient's")
        return "numbers"

    def _reference(self, setting: Setting) -> Reference:
        join = self.join
        says = tuple(_side(each, setting) for each in join.says)
        with setting.blamed():
            target = Side(setting.formula(join.target, Type.TEXT).node, setting)
            when = setting.formula(join.when)
            if any(map(n.is_per_frame, (when.node, *(each.node for each in (target, *says))))):
                raise n.FormulaError("a join has no `frame`; loop over `frames`")
            for each in says if join.demand != "alike" else ():
                self._check_kinds(each)
        return Reference(when, target, says)

    def _check_kinds(self, says: Side) -> None:
        for has in self.has:
            if says.kinds != has.kinds:
                ours, theirs = (", ".join(k.value for k in each.kinds) for each in (says, has))
                raise n.FormulaError(f"'says' is {ours}, but 'has' is {theirs}")
            is_whole = self.join.demand in ("equal", "different")
            if Type.SEQUENCE in has.kinds and not is_whole:
                raise n.FormulaError("sequences can only be equal or different; loop over them")
            if is_whole and (says.is_loop or has.is_loop):
                raise n.FormulaError("the values of a loop have no order; use 'among'")


def join_row(join: Join, ids: Ids, setting: Callable[[Site], Setting], apart: Setting) -> JoinRow:
    owners = () if join.anywhere else join.tables or join.iods
    sites = [Site(owner, join.within, not join.tables) for owner in owners]
    settings = [replace(setting(site), this=join.keyword, place=join.place) for site in sites]
    id_ = ids.take("instances", *map(path_of, sites[:1]), join.keyword, join.heading.id)
    return JoinRow(id_, join, tuple(settings or [apart]), apart)


def _side(text: str, setting: Setting) -> Side:
    kinds = (Type.TRUTH,) if is_loop(text) else (*_SCALARS, Type.SEQUENCE, Type.VALUE)
    node = replace(setting, is_list=is_loop(text)).formula(as_formula(text), *kinds).node
    side = Side(node, setting, is_loop(text))
    with setting.blamed():
        _ = side.kinds
    return side
