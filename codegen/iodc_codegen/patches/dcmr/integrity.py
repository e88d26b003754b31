"""Checks that PS3.16 still holds together after a change.

What the old side names too is not checked, as the text itself names a few things that it lacks.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from iodc.errors import suggestion
from iodc_codegen.analysis.comparison.templates.mentions import named_by_formula, named_by_row
from iodc_codegen.analysis.templates.rows import Templates
from iodc_codegen.patches.dcmr.entries import CONDITION, dump, node_of, partial
from iodc_codegen.patches.model import Change, Target
from iodc_codegen.schema.dcmr.model import (
    Dcmr,
    RowCondition,
    Template,
    TemplateRow,
    parameters_of,
    walk,
)
from iodc_codegen.schema.dcmr_yaml import parse
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.model import Schema
from iodc_codegen.schema.parse_conditions import parse_formula
from iodc_codegen.schema.yaml_reader import Node

_CHOICES = ("concept", "values", "default", "units", "arguments")


def check_change(schema: Schema, change: Change) -> None:
    """Raises `SchemaError`."""
    target, dcmr = change.target, schema.dcmr
    if target.kind == "context_group":
        for id_, node in _includes(change.new, change).items():
            if id_ not in dcmr.groups and id_ not in _includes(change.old, change):
                raise node.error(f"there is no CID {id_}")
    elif target.kind != "code" and change.new and (target.owner or target.name) in dcmr.templates:
        _check_template(schema, dcmr.templates[target.owner or target.name], change, change.new)
    if gone := _gone(dcmr, change):
        for user, name in _mentions(dcmr, with_groups=target.kind == "context_group"):
            if name in gone:
                raise SchemaError(change.place, f"{user} still names {name}")


def check_added(schema: Schema, template: Template, node: Node) -> None:
    """The same for a template that `node` states whole, and that the schema now has."""
    _check_template(
        schema, template, Change(Target("template", template.id), None, node, node.place), node
    )


def _includes(side: Node | None, change: Change) -> dict[str, Node]:
    if change.values:
        listed = side if change.values.kind == "includes" else None
    else:
        listed = side.entries().get("includes") if side else None
    return {each.text(): each for each in listed.one_or_more()} if listed else {}


def _check_template(schema: Schema, template: Template, change: Change, new: Node) -> None:
    former = {(key, each.value) for key, each in _scalars(change.old)} if change.old else set()
    for key, node in _scalars(new):
        if (key, node.value) not in former:
            _check_names(schema, template, key, node)
    rows = [row for _, row in walk(template.rows)]
    for number, count in Counter(row.number for row in rows).items():
        if count > 1:
            raise SchemaError(change.place, f"TID {template.id} would have two rows {number}")
    stated = {row.number: row for row in _stated_rows(change, new)}
    before = {row.number: row for row in _stated_rows(change, change.old)}
    for row in (each for each in rows if each.number in stated):
        at = Node("", new.file, (stated[row.number].place or new.place).line)
        parse.parse_row(node_of(dump(row), at))
        _check_condition(row, at)
        known = dict(before[row.number].arguments) if row.number in before else {}
        for name, _ in stated[row.number].arguments:
            if name not in known and name not in (names := _parameters(schema.dcmr, row.include)):
                hint = suggestion(name, sorted(names))
                raise at.error(f"TID {row.include} has no parameter ${name}{hint}")
    if any(row.include for row in stated.values()) and _includes_itself(schema.dcmr, template.id):
        raise SchemaError(change.place, "the template would include itself outside any row")


def _stated_rows(change: Change, side: Node | None) -> list[TemplateRow]:
    entry = partial(change.target, side) if side else None
    top = [entry] if isinstance(entry, TemplateRow) else getattr(entry, "rows", ())
    return [row for _, row in walk(top)]


def _scalars(node: Node, key: str = "") -> Iterator[tuple[str, Node]]:
    """Each with the key that says what it is."""
    if isinstance(node.value, str):
        yield key, node
    elif isinstance(node.value, list):
        for item in node.value:
            yield from _scalars(item, key)
    else:
        for inner_key, inner in node.value.items():
            yield from _scalars(inner, key if key == "arguments" else inner_key)


def _check_names(schema: Schema, template: Template, key: str, node: Node) -> None:
    dcmr = schema.dcmr
    if key in (*CONDITION, "checks", "require"):
        Templates(schema).formula(parse_formula(node), template, node.place)
    elif key == "include" and node.text() not in dcmr.templates:
        raise node.error(lacking("TID", node.text(), dcmr.templates))
    elif key in _CHOICES:
        [option] = parse.parse_choice(node)
        if option.kind.endswith("CID") and option.name not in dcmr.groups:
            raise node.error(lacking("CID", option.name, dcmr.groups))
        if option.kind == "row" and not _is_there(dcmr, f"TID {template.id} row {option.name}"):
            raise node.error(f"TID {template.id} has no row {option.name}")


def lacking(kind: str, id_: str, known: Iterable[str]) -> str:
    """A number that is near another says nothing, so only a profile's ids are suggested."""
    return f"there is no {kind} {id_}{suggestion(id_, (e for e in known if '_' in e), bare=True)}"


def _check_condition(row: TemplateRow, at: Node) -> None:
    condition = row.condition or RowCondition()
    if row.requirement in ("MC", "UC") and row.condition is None:
        raise at.error(f"a row of {row.requirement} needs 'required_if' or 'forbidden_if'")
    if row.requirement in ("M", "U") and {condition.required_if, condition.forbidden_if} != {
        "False"
    }:
        raise at.error(f"a row of {row.requirement} has no condition; make it MC or UC")
    if row.requirement == "UC" and condition.required_if not in ("False", "unknown"):
        raise at.error("a row of UC is never required; make it MC, or write 'forbidden_if'")


def _parameters(dcmr: Dcmr, id_: str) -> set[str]:
    return parameters_of(dcmr.templates[id_]) if id_ in dcmr.templates else set()


def _includes_itself(dcmr: Dcmr, id_: str) -> bool:
    """Without an item in between, such an include would never end."""
    reached, pending = set(), [id_]
    while pending:
        template = dcmr.templates.get(pending.pop())
        for row in template.rows if template else ():
            if row.include and row.include not in reached:
                reached.add(row.include)
                pending.append(row.include)
    return id_ in reached


def _gone(dcmr: Dcmr, change: Change) -> set[str]:
    """What the change may have taken away, as `named_by_row` names it."""
    target = change.target
    if change.old is None or change.values or target.kind == "code":
        return set()
    names = [str(target)]
    if target.kind != "context_group" and (change.new is None or "rows" in change.keys):
        # The old side need not state the nested rows, so any that is named and absent counts.
        own = f"TID {target.owner or target.name} row "
        names += [name for _, name in _mentions(dcmr, with_groups=False) if name.startswith(own)]
    return {name for name in names if not _is_there(dcmr, name)}


def _is_there(dcmr: Dcmr, name: str) -> bool:
    kind, id_, *row = name.split()
    if kind == "CID" or id_ not in dcmr.templates:
        return kind == "CID" and id_ in dcmr.groups
    return not row or any(each.number == row[1] for _, each in walk(dcmr.templates[id_].rows))


def _mentions(dcmr: Dcmr, *, with_groups: bool) -> Iterator[tuple[str, str]]:
    """Who names what. A rule goes with its row, and a use with its template."""
    for id_, template in dcmr.templates.items():
        for _, row in walk(template.rows):
            yield from ((f"TID {id_} row {row.number}", e) for e in named_by_row(id_, row))
    for rule in dcmr.rules:
        if _is_there(dcmr, f"TID {rule.template} row {rule.row}"):
            for formula in (rule.when, rule.require):
                names = named_by_formula(rule.template, formula, rule.place)
                yield from ((f"the rule at {rule.place}", name) for name in names)
    for id_ in dcmr.groups if with_groups else ():
        yield from ((f"CID {id_}", f"CID {each}") for each in dcmr.groups[id_].includes)
