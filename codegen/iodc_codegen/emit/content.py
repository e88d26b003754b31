"""Compiles the templates of PS3.16: each row is one call, and each formula one lambda."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.templates.rows import ContentRow, ItemCheck
from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.clauses import Clause, clauses_of
from iodc_codegen.emit.operands import tag_constant
from iodc_codegen.emit.syntax import STRING, junction
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import CompileError, identifier, literal, prose, tuple_of
from iodc_codegen.schema.dcmr.members import members
from iodc_codegen.schema.dcmr.model import Choice, Dcmr, Option, Template

_MAKERS = {"EV": "ev", "DT": "dt", "DCID": "dcid", "BCID": "bcid", "row": "value_of_row"}
_ITEMS = {content.THIS: "at.this", content.PARENT: "at.parent", content.TOP: "at.top"}
_PLAIN = (content.Kind.TEXT, content.Kind.PATTERN, content.Kind.POSITION)
_compiled: dict[str, tuple[object, str]] = {}


def template_modules(analysis: Analysis) -> dict[str, str]:
    dcmr = analysis.schema.dcmr
    has_private = any(each.source for each in dcmr.templates.values())
    titles = render("titles.py.jinja", titles=_titles(dcmr), has_private=has_private)
    files = {"templates/titles.py": titles}
    for id_, template in dcmr.templates.items():
        rows = tuple(analysis.templates.rows(id_).values())
        # One command may compile several packages, which differ in few templates.
        if id_ not in _compiled or _compiled[id_][0] != (template, rows):
            _compiled[id_] = (template, rows), _module(template, rows)
        files[f"templates/{identifier(f'tid_{id_}')}.py"] = _compiled[id_][1]
    return files


def _module(template: Template, rows: Iterable[ContentRow]) -> str:
    lines = [f"Row({', '.join(_arguments(row))})" for row in rows]
    used = set(re.findall(r"(?<![\w.])(\w+)[.(]", STRING.sub("", " ".join(lines))))
    names = ("Check", "Condition", "Row", "Template", *sorted({*_MAKERS.values(), "parameter"}))
    return render(
        "template.py.jinja",
        origin="a profile" if template.source else f"templates/tid_{prose(template.id)}.yaml",
        doc=prose(f"TID {template.id} {template.name}."),
        names=[each for each in names if each in used or each == "Template"],
        used=used,
        arguments=[
            *(literal(template.id), literal(template.name)),
            *(f"extensible={template.extensible}", f"ordered={template.ordered}"),
        ],
        rows=lines,
        source=template.source and literal(template.source),
    )


def _arguments(row: ContentRow) -> Iterator[str]:
    source = row.source
    kind = source.value_type or "INCLUDE"
    yield from map(literal, (source.number, ">" * len(row.above), source.relationship, kind))
    yield literal(source.requirement)
    if source.concept:
        yield _choice(source.concept)
    vm = source.vm.least, source.vm.most
    has_condition = source.requirement != "M" and row.required not in (n.FALSE, n.UNKNOWN)
    given = (f"{literal(name)}: {_choice(choice)}" for name, choice in source.arguments)
    optional = {
        "include": source.include and literal(source.include),
        "baseline": source.baseline,
        "vm": vm != (1, 1) and vm,
        "by_reference": source.by_reference,
        "required": has_condition and _condition(row.required),
        "forbidden": row.forbidden not in (n.FALSE, n.UNKNOWN) and _condition(row.forbidden),
        "excludes": row.excludes and _list(map(literal, row.excludes)),
        "arguments": source.arguments and f"{{{', '.join(given)}}}",
        "values": source.values and _choice(source.values),
        "default": source.default and _choice(source.default),
        "units": source.units and _choice(source.units),
        "checks": row.checks and _list(map(_check, row.checks)),
    }
    yield from (f"{name}={code}" for name, code in optional.items() if code)


def _list(parts: Iterable[str]) -> str:
    return f"[{', '.join(parts)}]"


def _choice(choice: Choice) -> str:
    return _list(map(_option, choice))


def _option(option: Option) -> str:
    code = option.code
    parts = (code.value, code.scheme, code.meaning) if code else (option.name,)
    return f"{_MAKERS.get(option.kind, 'parameter')}({', '.join(map(literal, parts))})"


def _condition(formula: n.Node) -> str:
    parts = [literal(content.words(formula)), f"lambda at: {_code(formula)}"]
    if isinstance(tree := clauses_of(formula), n.And | n.Or):
        parts.append(f"lambda: {junction(tree, _clause)}")
    return f"Condition({', '.join(parts)})"


def _clause(clause: n.Node) -> str:
    assert isinstance(clause, Clause)
    return f"rt.Clause({literal(content.words(clause.said))}, lambda at: {_code(clause.test)})"


def _check(check: ItemCheck) -> str:
    holds = n.disjunction(n.negation(check.when), check.require)
    parts = [literal(check.name), literal(check.message), f"lambda at: {_code(holds)}"]
    parts += [f"severity={literal(check.severity)}"] * (check.severity != "error")
    parts += ["each=False"] * (content.THIS not in n.walk(holds))
    return f"Check({', '.join(parts)})"


def _call(function: str, *arguments: str) -> str:
    return f"{function}({', '.join(arguments)})"


def _code(node: n.Node) -> str:
    if node in _ITEMS:
        return _ITEMS[node]
    match node:
        case n.Truth(value):
            return literal(value)
        case n.Constant(value):
            return tuple_of([literal(value)])
        case n.Group(listed):
            return tuple_of([literal(e.value) for e in listed if isinstance(e, n.Constant)])
        case n.Variable(name):
            return f"each_{identifier(name)}"
        case n.Ref(base, keyword) if base is not None:
            return _call("f.attribute", _code(base), tag_constant(keyword))
        case n.Not(operand):
            return _call("f.negate", _code(operand))
        case n.And(operands) | n.Or(operands):
            return _call("f.both" if isinstance(node, n.And) else "f.either", *map(_code, operands))
        case n.Compare(sign, left, right) | n.Arithmetic(sign, left, right):
            name = "f.compare" if isinstance(node, n.Compare) else "f.calculate"
            return _call(name, _code(left), literal(sign), _code(right))
        case n.Aggregate(name, element, (loop,), where):
            is_any = name == "any"
            test = (
                n.conjunction(where, element)
                if is_any
                else n.disjunction(n.negation(where), element)
            )
            body = f"lambda {_code(n.Variable(loop.variable))}: {_code(test)}"
            return _call("f.for_some" if is_any else "f.for_every", _code(loop.source), body)
        case n.Call(name, arguments):
            function = content.FUNCTIONS[name]
            kinds = function.parameters + function.parameters[-1:] * len(arguments)
            parts = (
                literal(each.value)
                if isinstance(each, n.Constant) and kind in _PLAIN
                else _code(each)
                for each, kind in zip(arguments, kinds, strict=False)
            )
            return _call(f"{'at' if function.asks_the_place else 'f'}.{name}", *parts)
    raise CompileError(f"{type(node).__name__} has no meaning in a template")


def _titles(dcmr: Dcmr) -> list[tuple[str, str]]:
    """A profile's template does not vie with the standard's for a title."""
    found: dict[tuple[str, str], dict[str, None]] = {}
    taken: set[tuple[str, str]] = set()
    for template in sorted(dcmr.templates.values(), key=lambda each: bool(each.source)):
        for option in template.rows[0].concept if template.root and template.rows else ():
            keys = {option.code.key} if option.code else set()
            if option.kind.endswith("CID"):
                keys |= members(dcmr.groups, [option.name])
            if template.source:
                keys -= taken
            else:
                taken |= keys
            for key in keys:
                found.setdefault(key, {})[literal(template.id)] = None
    return [(tuple_of([*map(literal, key)]), tuple_of([*found[key]])) for key in sorted(found)]
