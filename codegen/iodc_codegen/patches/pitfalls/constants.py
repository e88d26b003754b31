"""Finds the constants of a formula that nothing in a valid data set can equal."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from iodc.codes.library import LISTED_SCHEMES, OLD_SNOMED
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.source import source
from iodc_codegen.conditions.typecheck import kind_of_element
from iodc_codegen.patches.pitfalls import values
from iodc_codegen.patches.pitfalls.lists import Lists, Value
from iodc_codegen.patches.pitfalls.pitfall import Pitfall
from iodc_codegen.patches.pitfalls.values import shown
from iodc_codegen.schema.model import DataElement

_EQUALITIES = ("==", "!=", "in", "not in")
_OF_CODES = (
    *("has_code", "named", "valued", "concept_is", "value_is", "units_are", "inside"),
    "parameter_is",
)
"""Those of tables and of templates that end in a code's value and its scheme."""
_SCHEMES = (*LISTED_SCHEMES, *OLD_SNOMED)
_DICOM_ROOT = "1.2.840.10008."
_TOLERANCE = 1e-6


def dead_constants(
    formula: n.Node,
    lists: Lists,
    this: str | None,
    *,
    in_template: bool = False,
    loops: Mapping[str, n.Node] | None = None,
) -> Iterator[Pitfall]:
    """Of a sound formula. A template's has no `[n]` and no `empty`, so those are not suggested."""
    loops = dict(loops or {})
    match formula:
        case n.Aggregate():
            loops |= {each.variable: each.source for each in formula.loops}
        case n.Call(name, (*_, value, scheme)) if name in _OF_CODES:
            yield from _of_code(formula, value, scheme, lists)
        case n.Compare(operator, n.Call("transfer_syntax"), right) if operator in _EQUALITIES:
            for each in _constants(right):
                yield from _of_transfer_syntax(formula, str(each), lists)
        case n.Compare(operator, left, right) if operator in _EQUALITIES:
            keyword, position = _subject(left, loops)
            element = lists.schema.dictionary.get((this or "") if keyword == n.THIS else keyword)
            for each in _constants(right) if element else ():
                assert element is not None
                yield from _of_value(formula, each, element, position, lists, in_template)
    for child in n.children(formula):
        yield from dead_constants(child, lists, this, in_template=in_template, loops=loops)


def dead_in_list(value: Value, keyword: str, position: int | None, lists: Lists) -> Pitfall | None:
    """For a row's Enumerated Values or Defined Terms."""
    problem, hint = values.against_attribute(value, keyword, position, lists)
    if problem == values.BACKSLASH:
        hint = "list each Value by its `position`, under `value_sets`"
    elif problem == values.EMPTY:
        hint = "the Type says whether it may be empty"
    return (
        Pitfall(n.Constant(value), _never(keyword, shown(value), problem), hint)
        if problem
        else None
    )


def _never(subject: str, constant: str, problem: str) -> str:
    return f"{constant} never matches a valid {subject}: it {problem}"


def _constants(node: n.Node) -> Iterator[Value]:
    """A tag is its keyword, as in a list of values."""
    for each in node.members if isinstance(node, n.Group) else (node,):
        if isinstance(each, n.Constant | n.TagOf):
            yield each.value if isinstance(each, n.Constant) else each.keyword


def _subject(node: n.Node, loops: Mapping[str, n.Node]) -> tuple[str, int | None]:
    """The keyword, and the position if one is named."""
    match loops.get(node.name) if isinstance(node, n.Variable) else node:
        case n.Values(n.Ref(_, keyword), False):
            return keyword, None
        case n.Ref(_, keyword) if not isinstance(node, n.Variable):
            return keyword, None
        case n.Index(n.Ref(_, keyword), position):
            return keyword, position
    return "", None


def _of_value(
    test: n.Compare,
    value: Value,
    element: DataElement,
    position: int | None,
    lists: Lists,
    in_template: bool,
) -> Iterator[Pitfall]:
    kind = kind_of_element(element)
    if kind not in (Type.TEXT, Type.NUMBER, Type.TAG) or (kind, value) == (Type.TAG, n.THIS):
        return
    if kind is not Type.TAG and isinstance(value, str) != (kind is Type.TEXT):
        problem, hint = f"is not {kind.value}, as VR {element.vr} holds", ""
    else:
        problem, hint = values.against_attribute(value, element.keyword, position, lists)
    if problem and not in_template:
        hint = _other_form(test, value, problem, element) or hint
    if problem:
        constant = f"tag({value})" if kind is Type.TAG else shown(value)
        yield Pitfall(test, _never(element.keyword, constant, problem), hint)


def _other_form(test: n.Compare, value: Value, problem: str, element: DataElement) -> str:
    """What says it in place of a comparison with this constant."""
    left, form = test.left, None
    if problem == values.EMPTY and not isinstance(left, n.Variable):
        form = n.call("empty", left)
    elif problem == values.INEXACT and (element.vm == "1" or not isinstance(left, n.Ref)):
        distance = n.call("abs", n.Arithmetic("-", left, n.Constant(value)))
        tolerance = float(f"{abs(float(value)) * _TOLERANCE:.0e}")
        return _write(test, n.Compare("<", distance, n.Constant(tolerance)))
    elif problem == values.BACKSLASH and isinstance(left, n.Ref):
        parts = [each.strip() for each in str(value).split("\\")]
        most = element.vm.rpartition("-")[2]
        if most.isdecimal() and len(parts) > int(most):
            return f"its VM is {element.vm}; for one of several, write `in (...)`"
        tests = (
            n.Compare("==", n.Index(left, at), n.Constant(each))
            if each
            else n.call("absent", n.Index(left, at))
            for at, each in enumerate(parts, 1)
        )
        return _write(test, n.conjunction(*tests))
    return _write(test, form) if form else ""


def _write(test: n.Compare, form: n.Node) -> str:
    return f"write `{source(form if test.operator in ('==', 'in') else n.Not(form))}`"


def _of_code(call: n.Call, value: n.Node, scheme: n.Node, lists: Lists) -> Iterator[Pitfall]:
    """A value too long for Code Value goes in Long Code Value, whose VR is UC."""
    texts = [str(e.value) if isinstance(e, n.Constant) else None for e in (value, scheme)]
    if texts[0] in _SCHEMES and texts[1] and re.fullmatch(r"(?!99[A-Z])[A-Z]?[-0-9]+", texts[1]):
        swapped = n.Call(call.function, (*call.arguments[:-2], scheme, value))
        problem = _never("code value", source(value), "is a scheme, and the value comes first")
        yield Pitfall(call, problem, f"write `{source(swapped)}`")
        return
    for text, vr, what in zip(texts, ("UC", "SH"), ("code value", "coding scheme"), strict=True):
        if text is None:
            continue
        problem = values.against_vr(text, vr)
        meant = values.mended(text, vr, lists) if problem else None
        if vr == "SH" and text not in _SCHEMES and text.upper() in _SCHEMES:
            problem, meant = "is not in capitals, as that scheme is", text.upper()
        if problem:
            hint = f"did you mean {shown(meant)}?" if meant else ""
            yield Pitfall(call, _never(what, shown(text), problem), hint)


def _of_transfer_syntax(test: n.Compare, uid: str, lists: Lists) -> Iterator[Pitfall]:
    schema = lists.schema
    known = {each.uid for each in schema.uids.values() if each.type == "Transfer Syntax"}
    known |= {each.uid for each in schema.encoding.transfer_syntaxes} if schema.encoding else set()
    problem = values.against_vr(uid, "UI")
    meant = values.mended(uid, "UI", lists) if problem else None
    if not problem and known and uid.startswith(_DICOM_ROOT) and uid not in known:
        other = schema.uids.get(uid)
        problem = f"is the UID of {other.name}" if other else "is not one that this edition has"
    if problem:
        hint = f"did you mean {shown(meant)}?" if meant else ""
        yield Pitfall(test, _never("transfer syntax", shown(uid), problem), hint)
