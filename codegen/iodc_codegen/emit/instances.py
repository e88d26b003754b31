"""Compiles the rules between instances (schema/rules/instances) into the module `instances`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Setting
from iodc_codegen.analysis.instance_rules import collected_kinds
from iodc_codegen.conditions.nodes import FormulaError
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.emit.joins import Joins
from iodc_codegen.emit.operands import tag_constant
from iodc_codegen.emit.predicates import expressions
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.syntax import Lines, block, branch, call
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import identifier, literal, tuple_of
from iodc_codegen.schema.model import InstanceRule, RuleHeading, Stacks

_IMPORTED_IF_USED = ("FILE", "Offer", "Stacks", "values_of")


@dataclass(frozen=True)
class _Declaration:
    name: str
    kind: str
    arguments: Sequence[tuple[str, str]]


def emit_instances(analysis: Analysis) -> str:
    schema = analysis.schema
    types, file = Types(schema), SourceFile(schema)
    declarations = []
    bodies: dict[str, Lines] = {"": []}
    for rule in schema.instance_rules:
        setting = analysis.apart(rule.place)
        with setting.blamed():
            declarations.append(_declare(rule, types))
            sequence = rule.within and _tag(rule.within, types)
            bodies.setdefault(sequence, []).extend(_collect(rule, setting, file))
    joins = Joins(analysis, file)
    declarations += [_Declaration(name, "Join", each) for name, each in joins.declarations.items()]
    modules, referring = joins.modules(), joins.top_level()
    referring += call("references.in_modules", "_MODULES") if modules else []
    functions = {"_refer": referring, **joins.functions} if referring else {}
    body = bodies.pop("") + (call("_refer", "item", "summariser.references") if referring else [])
    # The loops come last, as they take over the name `item`.
    for tag, each in bodies.items():
        body += block(f"for item in top.items({tag})", each)
    code = [*body, *joins.offers(), *(line for lines in functions.values() for line in lines)]
    names_by_row: dict[str, list[str]] = {}
    for row, _, name in (each.id.rpartition("/") for each in analysis.joins):
        names_by_row.setdefault(row, []).append(name)
    code += [value for each in declarations for _, value in each.arguments]
    imported = {"InstanceRule", "Join", "Summariser"}
    imported.update(name for name in _IMPORTED_IF_USED if file.mentions(name, code))
    imported.update(["Offers"] * bool(joins.offers()), ["References"] * bool(functions))
    return render(
        "instances.py.jinja",
        declarations=declarations,
        lines=body,
        imported=sorted(imported),
        offers=joins.offers(),
        closed=tuple_of(joins.closed()) if file.mentions("_CLOSED", code) else None,
        functions=functions,
        modules=modules,
        requirements={literal(r): literal(" ".join(each)) for r, each in names_by_row.items()},
        searches=file.searches(code),
        has_loops=any(bodies.values()),
    )


def _name(rule: InstanceRule) -> str:
    """A profile's id may be any word, such as one that the module uses itself."""
    name = identifier(rule.heading.id.replace("-", "_").upper())
    return f"_{name}_OF_PROFILE" if rule.source else f"_{name}"


def _declare(rule: InstanceRule, types: Types) -> _Declaration:
    def tags(keywords: Sequence[str]) -> str:
        return tuple_of([_tag(keyword, types) for keyword in keywords])

    arguments = {
        "rule": _rule(rule.heading, rule.section),
        "demand": literal(rule.demand),
        "group": literal(rule.group),
        "group_by": tags(rule.group_by),
        "tag": rule.keyword and _tag(rule.keyword, types),
        "within": rule.within and _tag(rule.within, types),
        "entities": tuple_of(list(map(literal, rule.entities))),
        "attributes": tags(rule.attributes),
        "excepted": tags(rule.excepted),
        "lesser": _rule(rule.lesser, rule.section) if rule.lesser else "",
        "unless": tuple_of(list(map(literal, rule.unless))),
        "if_complete": literal(rule.if_complete) if rule.if_complete else "",
        "per": tags(rule.per),
        "owner": rule.owner and literal(rule.owner),
        "stacks": _stacks(rule.stacks, rule.section, types) if rule.stacks else "",
        "of_profile": "True" if rule.source else "",
    }
    given = [(name, value) for name, value in arguments.items() if value not in ("", "()")]
    given += [] if rule.group_by else [("group_by", "()")]
    return _Declaration(_name(rule), "InstanceRule", given)


def _stacks(stacks: Stacks, section: str, types: Types) -> str:
    reports = [f"{literal(fault)}: {_rule(each, section)}" for fault, each in stacks.reports]
    left_out: dict[str, list[str]] = {}
    for keyword, values in stacks.leave_out:
        left_out.setdefault(_tag(keyword, types), []).extend(map(literal, values))
    arguments = [
        f"reports={{{', '.join(reports)}}}",
        f"leave_out={{{', '.join(f'{tag}: {tuple_of(each)}' for tag, each in left_out.items())}}}",
        *(f"{key}={tuple_of([_tag(k, types) for k in each])}" for key, each in stacks.dividers),
        *(f"{key}={literal(limit)}" for key, limit in stacks.limits),
    ]
    return "Stacks(" + "".join(f"\n        {each}," for each in arguments) + "\n    )"


def _rule(verdict: RuleHeading, section: str) -> str:
    fields = (verdict.id, verdict.severity, verdict.summary, section)
    return f"Rule({', '.join(map(literal, fields))})"


def _tag(keyword: str, types: Types) -> str:
    if types.element(keyword).creator:
        raise FormulaError(f"{keyword} is private, so it has no tag that instances share")
    return tag_constant(keyword)


def _collect(rule: InstanceRule, setting: Setting, file: SourceFile) -> Lines:
    code = expressions(file, setting)
    arguments = [_name(rule), *(["item"] if rule.collect else [])]
    for name, text in rule.collect:
        node = setting.formula(text, *collected_kinds(name)).node
        is_lone = name == "numbers" and code.types.kind(node) is Type.NUMBER
        arguments.append(
            f"{name}=[{code.value(node)}]" if is_lone else f"{name}={code.value(node)}"
        )
    when = setting.formula(rule.when)
    if rule.collect and rule.group_by:
        # Spares the formulas for the many instances that are in no such group.
        when = setting.implied(f"present({rule.group_by[0]})") & when
    method = "owned" if rule.per else rule.demand
    return branch(code.known_true(when.node), call(f"summariser.{method}", *arguments))
