"""Compiles the rules that people wrote (schema/rules, profiles)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.requirements import path_of
from iodc_codegen.analysis.rows import RuleRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.emit.messages import has_placeholders, message_code
from iodc_codegen.emit.operands import (
    is_repeating,
    repeating_in,
    tag_code,
    tag_constant,
)
from iodc_codegen.emit.predicates import demand, expressions
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.syntax import Lines, block, call
from iodc_codegen.emit.text import literal, snake_case
from iodc_codegen.schema.model import Rule, Schema


def rule_lines(
    rules: Iterable[RuleRow], site: Site, file: SourceFile, *, in_any_iod: bool = False
) -> Lines:
    """Check rules from the items at `site`. Rules for the same deeper items share one walk.

    With `in_any_iod`, the code does not name the IOD, so that others can share it.
    """
    bodies: dict[tuple[str, ...], Lines] = defaultdict(list)
    for row in rules:
        with row.setting.blamed():
            id_ = literal(row.id)
            if in_any_iod:
                id_ = f'"iod/" + item.run.iod.id + {literal(row.id.removeprefix(path_of(site)))}'
            bodies[row.site.within[len(site.within) :]] += _rule(row, id_, file)
    return [line for way, body in bodies.items() for line in _descend(way, body, file)]


def _descend(way: Sequence[str], body: Lines, file: SourceFile) -> Lines:
    if not way or not body:
        return body
    elements = [file.schema.dictionary[keyword] for keyword in way]
    # A private sequence's tag is known only from the item that holds it.
    steps = next((i for i, each in enumerate(elements) if i and each.creator), len(way))
    body = _descend(way[steps:], body, file)
    last = way[steps - 1]
    name = file.shared(f"_rules_in_{snake_case(last)}", f"Rules for an item of {last}.", body)
    tags = ", ".join(tag_code(element) for element in elements[:steps])
    return block(f"for inner in item.within({tags})", call(name, "inner"))


def _rule(row: RuleRow, id_: str, file: SourceFile) -> Lines:
    rule, (requirement,) = row.rule, row.requirements
    element = expressions(file, row.setting).types.element(rule.keyword)
    when, require = requirement.applies, requirement.holds
    message = message_code(rule.message, row.setting, file)
    iods = rule.iods if rule.tables else ()
    is_broken = breach(row, file, is_for_some_iods=bool(iods))
    if not is_broken:
        return []
    arguments = id_, literal(rule.source or rule.section), is_broken, message
    report = call("item.violates", _heading(rule, file.schema), tag_code(element), *arguments)
    # Through the item, so that the next slice can be spared all but this test.
    test = f"{is_broken}(item)" if row.site.within else f"item.finds({is_broken})"
    if when.always and _reads_only_codes(require.node, rule.keyword):
        test = f"rt.codes_break(item, {tag_code(element)}, {is_broken})"
    if iods:  # In line, as an SR's content item has some 80 rules of other IODs.
        names = ", ".join(map(literal, iods))
        test = f"item.run.iod.id {f'in ({names})' if iods[1:] else f'== {names}'} and {test}"
    lines = block(f"if {test}", report)
    if not is_repeating(element):
        return lines
    named = repeating_in(n.And((when.written, require.written)), file.schema)
    tags = map(tag_constant, sorted({rule.keyword, *named}))
    return block(f"for _ in item.each_repeat({', '.join(tags)})", lines)


def breach(
    row: RuleRow,
    file: SourceFile,
    iods: Sequence[str] = (),
    *,
    is_mute: bool = False,
    is_for_some_iods: bool = False,
) -> str:
    """The name of the predicate that tells whether the rule is broken; empty if it never is.

    A mute one has no words, and shows no values. It tests for `iods` itself; with
    `is_for_some_iods`, its caller has.
    """
    rule, (requirement,) = row.rule, row.requirements
    when, require = requirement.applies, requirement.holds
    tests = [when.node, n.Not(require.node)]
    if iods:
        tests.insert(0, n.Call("iod", tuple(map(n.Name, iods))))
    if is_mute:
        return demand(file, rule.id, "", row.setting, n.And(tuple(tests)), n.TRUE)
    # A message with placeholders shows its own values.
    shown = n.TRUE if has_placeholders(rule.message) else n.And((require.node, when.node))
    words = require.words + ("" if when.always else f", if {when.words}")
    return demand(
        file, rule.id, words, row.setting, n.And(tuple(tests)), shown, is_by_iod=is_for_some_iods
    )


def _heading(rule: Rule, schema: Schema) -> str:
    """The rows of profiles share their ids, and each may have its own severity."""
    listed = f"RULES[{literal(rule.id)}]"
    if rule.source and any(e.id == rule.id and e.severity != rule.severity for e in schema.rules):
        return f"{listed}.graded({literal(rule.severity)})"
    return listed


def _reads_only_codes(formula: n.Node, keyword: str) -> bool:
    """Whether it says no more than that each item of this sequence is in one of some groups."""
    match formula:
        case n.Aggregate("all", test, (n.Loop(name, source),), n.TRUE):
            tests = test.operands if isinstance(test, n.Or) else (test,)
            return source == n.here(keyword) and all(
                isinstance(each, n.Call)
                and (each.function, each.arguments[:1]) == ("in_group", (n.Variable(name),))
                for each in tests
            )
    return False
