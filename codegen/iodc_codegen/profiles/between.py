"""A profile's rules and joins between instances."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from iodc.errors import suggestion
from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.instance_rules import collected_kinds
from iodc_codegen.conditions.signatures import Type
from iodc_codegen.patches.stale import has_items
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.profiles.ids import check_id
from iodc_codegen.schema import joins, stacks
from iodc_codegen.schema.definitions import Definitions, with_let
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.instance_rules import parse_instance_rule, parse_join
from iodc_codegen.schema.model import InstanceRule, Join, RuleHeading
from iodc_codegen.schema.yaml_reader import Node

KEYS: tuple[str, ...] = ("instance_rules", "joins")
_COMPARED = ("group_by", "attributes", "per", *stacks.DIVIDERS)
_NAMED = ("keyword", "key", "except")


def lay(draft: Draft, fields: Mapping[str, Node]) -> None:
    rules, entries = (
        [_with_defaults(draft, each, fields.get("let")) for each in fields[key].items()]
        if key in fields
        else []
        for key in KEYS
    )
    for node in rules:
        rule = _rule(draft, node)
        draft.schema = replace(draft.schema, instance_rules=(*draft.schema.instance_rules, rule))
    if own := tuple(join for node in entries for join in _joins(draft, node)):
        draft.schema = replace(draft.schema, joins=(*draft.schema.joins, *own))
        joins.check_ids(draft.schema.joins)
        for row in Analysis(draft.schema).joins[-len(own) :]:
            _ = row.target_when.node, row.form, [each.when.node for each in row.references]


def _text(node: Node, value: str) -> Node:
    return replace(node, value=value, plain=False)


def _with_defaults(draft: Draft, node: Node, let: Node | None) -> Node:
    entries = {"section": _text(node, draft.source)} | node.entries()
    return with_let(replace(node, value=entries), let)


def _rule(draft: Draft, node: Node) -> InstanceRule:
    fields = dict(node.entries())
    iods = _iods(draft, fields.pop("iods", None))
    earlier = [each.heading.id for each in draft.schema.instance_rules]
    rule = parse_instance_rule(replace(node, value=fields), draft.names, earlier)
    places = [node, *([fields["lesser"]] if rule.lesser else [])]
    places += fields["reports"].entries().values() if rule.stacks else ()
    for number, (heading, place) in enumerate(zip(rule.headings, places, strict=True)):
        _check_id(draft, heading, place, rule.headings[:number])
    _check_names(draft, rule, fields)
    collect = fields["collect"].entries() if "collect" in fields else {}
    formulas = [(each, collected_kinds(name)) for name, each in collect.items()]
    formulas += [(fields["when"], (Type.TRUTH,))] if "when" in fields else []
    let = Definitions.of(fields.get("let"))
    for each, kinds in formulas:
        _ = draft.analysis.apart(each.place).formula(let.formula(each), *kinds).node
    setting = draft.analysis.apart(node.place)
    when = setting.implied(f"iod({', '.join(iods)})" if iods else "True")
    return replace(rule, when=(when & setting.formula(rule.when)).text, source=draft.source)


def _iods(draft: Draft, node: Node | None) -> tuple[str, ...]:
    if node is not None and not node.one_or_more():
        raise node.error("the list is empty; leave 'iods' out to mean those of the profile")
    return tuple(map(draft.names.iod, node.one_or_more())) if node else draft.iods


def _check_id(
    draft: Draft, heading: RuleHeading, entry: Node, beside: Sequence[RuleHeading] = ()
) -> None:
    node = entry.entries()["id"]
    check_id(draft, heading.id, heading.severity, node)
    rules = (*draft.schema.rules, *(each.rule for each in draft.schema.general_rules))
    if heading.id in {*(each.id for each in rules), *(each.id for each in beside)}:
        raise node.error(f"the id {quote(heading.id)} is taken by another rule of this profile")


def _check_names(draft: Draft, rule: InstanceRule, fields: Mapping[str, Node]) -> None:
    """Refuses what would be compared in no file, and so pass in silence."""
    compared = (*_COMPARED, "keyword") if rule.per else _COMPARED
    _refuse_private(draft, fields, (*compared, *_NAMED, "within"))
    for entry in fields["leave_out"].items() if "leave_out" in fields else ():
        _refuse_private(draft, entry.entries(), ("keyword",))
    for node in _listed(fields, compared):
        if element := draft.schema.dictionary.get(node.text()):
            if element.is_file_meta:
                raise node.error(f"{element.keyword} is in the file meta, which is not compared")
            if element.vr.startswith(("O", "UN")):
                raise node.error(f"{element.keyword} is binary, and is not compared")
    entities = {"*", *(use.entity for iod in draft.schema.iods.values() for use in iod.modules)}
    for node in _listed(fields, ("entities",)):
        if (name := node.text()) not in entities:
            raise node.error(f"unknown entity {quote(name)}{suggestion(name, entities)}")
    for node in _listed(fields, ("unless",)):
        cause = next(e for e in draft.schema.instance_rules if e.heading.id == node.text())
        if cause.group_by != rule.group_by:
            raise node.error(f"{quote(node.text())} has another 'group_by', so it cannot stand in")


def _listed(fields: Mapping[str, Node], keys: Sequence[str]) -> Iterator[Node]:
    return (node for key in keys if key in fields for node in fields[key].one_or_more())


def _refuse_private(draft: Draft, fields: Mapping[str, Node], keys: Sequence[str]) -> None:
    for node in _listed(fields, keys):
        if (element := draft.schema.dictionary.get(node.text())) and element.creator:
            raise node.error(
                f"{element.keyword} is private, so it has no tag that instances share; "
                "between instances, only a formula can name it"
            )


def _joins(draft: Draft, node: Node) -> list[Join]:
    fields = dict(node.entries())
    iods = _iods(draft, fields.get("iods"))
    is_placed = "tables" in fields or ("anywhere" in fields and fields["anywhere"].boolean())
    if iods or not is_placed:
        fields["iods"] = replace(node, value=[_text(node, each) for each in iods or draft.chosen])
    found = parse_join(replace(node, value=fields), draft.names)
    first, resolver = found[0], draft.analysis.resolver
    _check_id(draft, first.heading, node)
    _refuse_private(draft, fields, _NAMED)
    way = " > ".join(first.within)
    if not all(has_items(resolver, Site(id_, first.within)) for id_ in first.tables):
        raise node.error(f"not each of the tables has {way}")
    if is_placed:
        return found
    iods = tuple(id_ for id_ in first.iods if has_items(resolver, Site(id_, first.within, True)))
    if not iods:
        raise node.error(f"none of the IODs has {way} at its top level")
    return [replace(each, iods=iods) for each in found]
