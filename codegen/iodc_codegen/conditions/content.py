"""The condition language as templates use it (docs/templates.md): of content items and rows.

One entry gives a function its type and its words. Its code has the same name: in
`iodc.templates.functions`, or as a method of `at` if it asks about the place in the tree.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import Enum

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.parser import parse_with
from iodc_codegen.conditions.words import OPERATORS


class Kind(Enum):
    TRUTH = "a condition"
    ITEMS = "content items"
    VALUES = "values"
    EITHER = "content items or values"
    TEXT = "text in quotes"
    PATTERN = "a regular expression in quotes"
    POSITION = "a whole number"


@dataclass(frozen=True)
class Function:
    parameters: tuple[Kind, ...]
    result: Kind
    words: str
    """`{0}` is the first argument, and `{all}` all of them."""
    negated: str = ""
    repeats: bool = False
    """The last parameter may be given several times."""
    asks_the_place: bool = False


def _test(words: str, negated: str, *parameters: Kind, repeats: bool = False) -> Function:
    return Function(parameters, Kind.TRUTH, words, negated, repeats)


def _of_place(result: Kind, words: str, *parameters: Kind, repeats: bool = False) -> Function:
    return Function(parameters, result, words, repeats=repeats, asks_the_place=True)


_ITEMS, _VALUES, _TEXT = Kind.ITEMS, Kind.VALUES, Kind.TEXT
_CODE = (_ITEMS, _TEXT, _TEXT)
FUNCTIONS: Mapping[str, Function] = {
    "row": _of_place(_ITEMS, "row {all}", _TEXT, repeats=True),
    "row_of": _of_place(_ITEMS, "TID {0} row {1}", _TEXT, _TEXT),
    "invocations": _of_place(_VALUES, "the number of times that the template is included"),
    "given": _of_place(Kind.TRUTH, "${0} is given", _TEXT),
    "parameter_is": _of_place(Kind.TRUTH, "${0} is ({1}, {2})", _TEXT, _TEXT, _TEXT),
    "children": Function((_ITEMS,), _ITEMS, "the items below {0}"),
    "descendants": Function((_ITEMS,), _ITEMS, "the items at any depth below {0}"),
    "parents": Function((_ITEMS,), _ITEMS, "the parents of {0}"),
    "references": Function((_ITEMS,), _ITEMS, "the references below {0}"),
    "named": Function(_CODE, _ITEMS, "those of {0} that are named ({1}, {2})"),
    "valued": Function(_CODE, _ITEMS, "those of {0} that are ({1}, {2})"),
    "evidence": Function((_ITEMS,), _ITEMS, "the current evidence of {0}"),
    "first": Function((_VALUES,), _VALUES, "the first of {0}"),
    "last": Function((_VALUES,), _VALUES, "the last of {0}"),
    "total": Function((_VALUES,), _VALUES, "the sum of {0}"),
    "pairs": Function((_VALUES, _VALUES), _VALUES, "the pairs of {0} and {1}"),
    "code_value": Function((_VALUES,), _VALUES, "the code value of {0}"),
    "scheme": Function((_VALUES,), _VALUES, "the coding scheme of {0}"),
    "column": Function((_ITEMS, Kind.POSITION), _ITEMS, "column {1} of {0}"),
    "cells": Function((_ITEMS, Kind.POSITION), _ITEMS, "the cells in column {1} of {0}"),
    "count": Function((Kind.EITHER,), _VALUES, "the count of {0}"),
    "present": _test("{0} is present", "{0} is absent", Kind.EITHER),
    "absent": _test("{0} is absent", "{0} is present", Kind.EITHER),
    "concept_is": _test("{0} is named ({1}, {2})", "{0} is not named ({1}, {2})", *_CODE),
    "value_is": _test("{0} is ({1}, {2})", "{0} is not ({1}, {2})", *_CODE),
    "units_are": _test("{0} is in ({1}, {2})", "{0} is not in ({1}, {2})", *_CODE),
    "concept_in": _test("{0} is named from CID {1}", "", _ITEMS, _TEXT),
    "value_in": _test("{0} is from CID {1}", "{0} is not from CID {1}", _ITEMS, _TEXT),
    "inside": _test("{0} lies within ({1}, {2})", "{0} lies outside ({1}, {2})", *_CODE),
    "same": _test("{all} are all the same", "{all} differ", Kind.EITHER, repeats=True),
    "distinct": _test("{0} has no repeats", "{0} has repeats", _VALUES),
    "among": _test("{0} is one of {1}", "{0} is not one of {1}", _VALUES, _VALUES),
    "is_integer": _test("{0} is a whole number", "{0} is not a whole number", _VALUES),
    "increasing": _test("{0} never falls", "{0} falls", _VALUES),
    "is_closed": _test("{0} ends at its first point", "{0} is open", _VALUES),
    "keeps_hand": _test("{0} does not mirror", "{0} mirrors", _VALUES),
    "is_later": _test("{0} is later than {1}", "{0} is not later than {1}", _VALUES, _VALUES),
    "apart": _test("no periods from {0} to {1} overlap", "", _VALUES, _VALUES),
    "matches": _test("{0} has the form {1}", "{0} lacks the form {1}", _VALUES, Kind.PATTERN),
}
THIS, PARENT, TOP = n.Ref(None, n.THIS), n.Scope("item", 1), n.Scope("top")
_ITEM_WORDS: Mapping[n.Node, str] = {THIS: "it", PARENT: "the parent", TOP: "the root"}
_OPPOSITES = {"==": "!=", "in": "not in", "<": ">=", ">": "<="}
_OPPOSITES |= {other: one for one, other in _OPPOSITES.items()}


def parse(text: str, keywords: Collection[str] | None = None) -> n.Node:
    """Parsed and type-checked."""
    tree = parse_with(text, frozenset(FUNCTIONS))
    _expect(tree, Kind.TRUTH)
    for node in n.walk(tree) if keywords is not None else ():
        if isinstance(node, n.Ref) and node != THIS and node.keyword not in (keywords or ()):
            raise FormulaError(f"unknown keyword {node.keyword}")
    return tree


def texts(call: n.Call) -> list[str]:
    """Its arguments in quotes."""
    return [str(each.value) for each in call.arguments if isinstance(each, n.Constant)]


def calls(tree: n.Node, *names: str) -> list[n.Call]:
    return [each for each in n.walk(tree) if isinstance(each, n.Call) and each.function in names]


def _expect(node: n.Node, wanted: Kind) -> None:
    value = node.value if isinstance(node, n.Constant) else None
    if wanted is Kind.PATTERN and isinstance(value, str):
        try:
            re.compile(value)
        except re.error as error:
            raise FormulaError(f"not a regular expression: {error}") from None
    elif wanted in (Kind.TEXT, Kind.PATTERN, Kind.POSITION):
        if not isinstance(value, int if wanted is Kind.POSITION else str):
            raise FormulaError(f"expected {wanted.value}")
    elif (kind := _kind(node)) is not wanted and (wanted is not Kind.EITHER or kind is Kind.TRUTH):
        raise FormulaError(f"expected {wanted.value}, found {kind.value}")


def _kind(node: n.Node) -> Kind:
    if node in _ITEM_WORDS or isinstance(node, n.Variable):
        return Kind.ITEMS
    match node:
        case n.Truth():
            return Kind.TRUTH
        case n.Constant():
            return Kind.VALUES
        case n.Group(members) if all(isinstance(each, n.Constant) for each in members):
            return Kind.VALUES
        case n.Ref(None, keyword):
            raise FormulaError(f"say whose {keyword} it is, as in this.{keyword} or top.{keyword}")
        case n.Ref(base) if base is not None:
            return _of(Kind.VALUES, Kind.ITEMS, base)
        case n.Not() | n.And() | n.Or():
            return _of(Kind.TRUTH, Kind.TRUTH, *n.children(node))
        case n.Compare(_, left, right):
            return _of(Kind.TRUTH, Kind.VALUES, left, right)
        case n.Arithmetic("+" | "-" | "*", left, right):
            return _of(Kind.VALUES, Kind.VALUES, left, right)
        case n.Aggregate("any" | "all", element, (loop,), where):
            _expect(loop.source, Kind.ITEMS)
            return _of(Kind.TRUTH, Kind.TRUTH, element, where)
        case n.Call(name, arguments):
            function = FUNCTIONS[name]
            extra = max(len(arguments) - len(function.parameters), 0) * function.repeats
            parameters = function.parameters + function.parameters[-1:] * extra
            if len(arguments) != len(parameters):
                raise FormulaError(
                    f"{name}() takes {', '.join(p.value for p in parameters) or 'nothing'}"
                )
            for argument, parameter in zip(arguments, parameters, strict=True):
                _expect(argument, parameter)
            return function.result
    raise FormulaError("a part of the formula has no meaning in a template")


def _of(result: Kind, wanted: Kind, *operands: n.Node) -> Kind:
    for operand in operands:
        _expect(operand, wanted)
    return result


def words(node: n.Node, negated: bool = False, nested: bool = False) -> str:
    """A clause that can follow "if"."""
    if node in _ITEM_WORDS:
        return _ITEM_WORDS[node]
    match node:
        case n.Truth(None):
            return "something holds that the data does not show"
        case n.Truth(value):
            return "always" if value is not negated else "never"
        case n.Constant(value):
            return str(value)
        case n.Variable(name):
            return name
        case n.Group(members):
            return " or ".join(map(words, members))
        case n.Ref(base, keyword) if base is not None:
            return keyword if base in (THIS, TOP) else f"the {keyword} of {words(base)}"
        case n.Not(operand):
            return words(operand, not negated, nested)
        case n.And(operands) | n.Or(operands):
            joint = " and " if isinstance(node, n.And) is not negated else " or "
            text = joint.join(words(each, negated, nested=True) for each in operands)
            return f"({text})" if nested else text
        case n.Compare(operator, left, right):
            verb = OPERATORS[_OPPOSITES[operator] if negated else operator]
            return f"{words(left)} {verb} {words(right)}"
        case n.Arithmetic(operator, left, right):
            return f"{words(left)} {operator} {words(right)}"
        case n.Aggregate(name, element, (loop,), where):
            some = "some" if (name == "any") is not negated else "every"
            only = "" if where == n.TRUE else f" where {words(where)}"
            test = words(element, negated, nested=True)
            return f"for {some} {loop.variable} of {words(loop.source)}{only}, {test}"
        case n.Call("present" | "absent" as name, (n.Call("row", (_, _, *_)) as rows,)) if (
            name == "absent"
        ) is not negated:
            return f"rows {' and '.join(texts(rows))} are absent"
        case n.Call(name, arguments):
            function, parts = FUNCTIONS[name], [words(each) for each in arguments]
            form = (function.negated or f"not ({function.words})") if negated else function.words
            return form.format(*parts, all=(" or " if name == "row" else " and ").join(parts))
    raise FormulaError("this has no meaning in a template")
