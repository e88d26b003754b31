"""Finds where a formula judges an attribute of several Values by only one of them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import chain, count

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.functions import FUNCTIONS
from iodc_codegen.conditions.moments import ORDERINGS
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.source import source
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.patches.pitfalls.pitfall import Pitfall

_SCALARS = (Type.TEXT, Type.NUMBER, Type.TAG)
_NO_FORM = "if it has just one here, say so with `count(...) == 1`"


def partial_uses(
    formula: n.Node, types: Types, single: Collection[n.Node], *, is_one: bool, is_list: bool
) -> Iterator[Pitfall]:
    """Of a sound formula. The attributes `single` have one Value here, whatever their VM.

    With `is_one`, the formula as a whole stands for one value. With `is_list`, it is a join's
    loop, which `unique` only carries.
    """
    search = _Search(types, single)
    if is_list and isinstance(formula, n.Aggregate):
        yield from search.within(formula).of_list(formula)
        return
    if is_one and search.has_several(formula):
        yield search.first_only(formula, formula, None)
    # One remedy may mend several parts of a comparison.
    remedies: set[str] = set()
    for each in search.below(formula, None):
        if each.remedy not in remedies or each.remedy == _NO_FORM:
            remedies.add(each.remedy)
            yield each


def counted_as_one(formula: n.Node) -> Iterator[n.Node]:
    """The attributes of which it asks whether they have just one Value."""
    for node in n.walk(formula):
        match node:
            case n.Compare("==" | "!=" | "<=" | ">", n.Call("count", (of,)), n.Constant(1)):
                yield of
            case n.Compare("<" | ">=", n.Call("count", (of,)), n.Constant(2)):
                yield of


@dataclass(frozen=True)
class _Search:
    types: Types
    single: Collection[n.Node]
    is_negated: bool = False

    def has_several(self, node: n.Node) -> bool:
        if not isinstance(node, n.Ref) or self.types.kind(node) not in _SCALARS:
            return False
        element = self.types.element(node.keyword)
        names = (node, replace(node, keyword=element.keyword))
        return element.vm not in ("1", "") and not any(each in self.single for each in names)

    def below(self, node: n.Node, test: n.Node | None) -> Iterator[Pitfall]:
        """`test` is the smallest condition around the node, within the same loop."""
        if isinstance(node, n.Aggregate):
            yield from self.within(node)._of_loop(node)
            return
        if isinstance(node, n.Not):
            yield from replace(self, is_negated=not self.is_negated).below(node.operand, None)
            return
        if isinstance(node, n.Compare | n.Call) and self.types.kind(node) is Type.TRUTH:
            test = node
        if isinstance(node, n.Compare) and (found := self._compared(node)):
            yield found
        else:
            for each in filter(self.has_several, dict.fromkeys(_taken_as_one(node))):
                yield self.first_only(each, node, test)
        for child in n.children(node):
            yield from self.below(child, test)

    def within(self, node: n.Aggregate) -> _Search:
        return replace(self, types=reduce(Types.within, node.loops, self.types))

    def of_list(self, node: n.Aggregate) -> Iterator[Pitfall]:
        if self.has_several(node.element):
            yield self.first_only(node.element, node.element, None)
        yield from chain(self.below(node.element, None), self.below(node.where, None))

    def _of_loop(self, node: n.Aggregate) -> Iterator[Pitfall]:
        element = node.element
        if node.function != "unique" and isinstance(element, n.Ref) and self.has_several(element):
            v = self._fresh("v", node)
            every = replace(node, element=v, loops=(*node.loops, _over(v, element)))
            remedy = f"for all of them write `{source(every)}`, or name one: `{source(element)}[1]`"
            yield Pitfall(node, self._takes_first(element, node), remedy)
        # `unique` takes an attribute whole, in a tuple too.
        is_whole = node.function == "unique" and isinstance(element, n.Group)
        for part in (*(n.children(element) if is_whole else [element]), node.where):
            yield from self.below(part, None)

    def _compared(self, node: n.Compare) -> Pitfall | None:
        left, right = node.left, node.right
        if not (isinstance(left, n.Ref) and self.has_several(left)):
            return None
        if n.is_constant(right):
            return self._with_constant(node, left)
        if not (isinstance(right, n.Ref) and self.has_several(right)):
            return None
        whole: n.Node = n.Compare(node.operator, n.call("whole", left), n.call("whole", right))
        if node.operator in ORDERINGS:
            whole = self._for_each([left, right], node)
        first = n.Compare(node.operator, n.Index(left, 1), n.Index(right, 1))
        problem = f"`{source(node)}` compares only the first Values, but {self._vm(left)}"
        return Pitfall(node, problem, self._remedy(whole, first))

    def _with_constant(self, node: n.Compare, attribute: n.Ref) -> Pitfall | None:
        """To ask whether a list holds a value is usual. To ask it of a vector is not."""
        vm = self.types.element(attribute.keyword).vm
        is_vector = vm.isdecimal() and self.types.kind(attribute) is Type.NUMBER
        if node.operator not in ORDERINGS and not (is_vector and node.operator in ("==", "in")):
            return None
        if node.operator in ORDERINGS and self.types.kind(attribute) is Type.TEXT:
            return self.first_only(attribute, node, node)
        if self.is_negated:  # That no Value fits is said of them all.
            return None
        problem = f"`{source(node)}` is true as soon as one Value fits, and {self._vm(attribute)}"
        every = self._for_each([attribute], node)
        remedy = f"for all of them write `{source(every)}`, or `any(...)` if one is enough"
        return Pitfall(node, problem, remedy)

    def first_only(self, attribute: n.Node, part: n.Node, test: n.Node | None) -> Pitfall:
        assert isinstance(attribute, n.Ref)
        found = [*dict.fromkeys([*self._vectors(test or part), attribute])]
        first = _with(test or part, {each: n.Index(each, 1) for each in found})
        every = test and self._for_each(found, test)
        return Pitfall(part, self._takes_first(attribute, part), self._remedy(every, first))

    def _vectors(self, node: n.Node) -> Iterator[n.Ref]:
        """Those of which it takes the first Value, outside its loops."""
        if not isinstance(node, n.Aggregate):
            taken = filter(self.has_several, _taken_as_one(node))
            yield from (each for each in taken if isinstance(each, n.Ref))
            for child in n.children(node):
                yield from self._vectors(child)

    def _for_each(self, attributes: Sequence[n.Ref], test: n.Node) -> n.Node:
        """Several are taken position by position."""
        if len(attributes) == 1:
            v = self._fresh("v", test)
            return n.Aggregate("all", _with(test, {attributes[0]: v}), (_over(v, attributes[0]),))
        i = self._fresh("i", test)
        each = _with(test, {e: n.call("value_at", e, i) for e in attributes})
        return n.Aggregate("all", each, (n.Loop(i.name, n.Values(attributes[0], positions=True)),))

    def _remedy(self, every: n.Node | None, first: n.Node) -> str:
        """The language has neither form for some, such as dates that are ordered."""
        forms = (("for all of them write", every), ("for the first alone write", first))
        sound = [f"{lead} `{source(form)}`" for lead, form in forms if form and self._types(form)]
        return ", and ".join(sound) or _NO_FORM

    def _types(self, node: n.Node) -> bool:
        try:
            self.types.kind(node)
        except n.FormulaError:
            return False
        return True

    def _takes_first(self, attribute: n.Ref, part: n.Node) -> str:
        return f"`{source(part)}` takes only the first Value, but {self._vm(attribute)}"

    def _vm(self, attribute: n.Ref) -> str:
        element = self.types.element(attribute.keyword)
        return f"{element.keyword} has VM {element.vm}"

    def _fresh(self, stem: str, around: n.Node) -> n.Variable:
        taken = {*self.types.variables}
        taken |= {each.variable for each in n.walk(around) if isinstance(each, n.Loop)}
        names = chain([stem], (f"{stem}{number}" for number in count(2)))
        return n.Variable(next(name for name in names if name not in taken))


def _over(variable: n.Variable, attribute: n.Ref) -> n.Loop:
    return n.Loop(variable.name, n.Values(attribute))


def _taken_as_one(node: n.Node) -> tuple[n.Node, ...]:
    """The operands of which an attribute gives only its first Value."""
    match node:
        case n.Compare(_, left, right) if not n.is_constant(right):
            return left, right
        case n.Arithmetic() | n.Choice() | n.Group():
            return tuple(n.children(node))
        case n.Call(name, arguments) if name != "listed":
            kinds = zip(arguments, FUNCTIONS[name].parameters, strict=False)
            return tuple(each for each, kind in kinds if kind in (*_SCALARS, Type.VALUE))
    return ()


def _with(node: n.Node, instead: Mapping[n.Ref, n.Node]) -> n.Node:
    """With these attributes replaced wherever they stand for one Value."""
    if isinstance(node, n.Ref):
        return instead.get(node, node)
    operands = (node.left, node.right) if isinstance(node, n.Compare) else _taken_as_one(node)
    return n.with_children(
        node, lambda e: e if isinstance(e, n.Ref) and e not in operands else _with(e, instead)
    )
