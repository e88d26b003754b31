"""A profile's rows and rules that hold at any depth, and its rules for any data set."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from iodc_codegen.analysis import with_at_hand
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.patches.formulas import check_formulas, check_rule
from iodc_codegen.profiles import demands, row_keys
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.profiles.ids import check_id
from iodc_codegen.profiles.rules import Reach, presence_rules, value_rules
from iodc_codegen.schema.confidentiality import PRIVATE, tag_pattern
from iodc_codegen.schema.definitions import placeholders
from iodc_codegen.schema.model import AT_HAND, DataElement, GeneralRule, Rule
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_entries import parse_rule
from iodc_codegen.schema.yaml_reader import Node

RULE_KEYS = ("anywhere", "any_iod", "once", "hide_values")
_OF_ANY_ATTRIBUTE = (
    "present", "absent", "has_value", "empty", "has_items", "count", "length",
    "group_number", "element_number", "private_creator", "private_name",
)  # fmt: skip


def lay_row(draft: Draft, node: Node) -> None:
    fields = node.fields(("keyword",), demands.KEYS)
    if len(row_keys.plain(fields)) == 1:
        raise node.error("the row demands nothing; give it 'forbidden_if', values or checks")
    if "type" in fields and fields["type"].text() != "1":
        raise fields["type"].error(
            "this row holds wherever the attribute is, so only Type 1 means something: a value"
        )
    wide = replace(draft, schema=with_at_hand(draft.schema), _analysis=None)
    for keyword, tags in _subjects(draft, fields["keyword"], may_group=False):
        if keyword == AT_HAND.keyword:
            node.fields(("keyword",), ("type", "forbidden_if", "checks", *row_keys.OF_FINDINGS))
        own = _about(node, keyword)
        check_formulas(own, wide.schema)
        _row(wide, own, Reach(iods=draft.iods, tags=tags))
    added = wide.schema.general_rules[len(draft.schema.general_rules) :]
    for general in added:
        _check_class(general.rule, node)
    draft.add_general(*added)


def _row(draft: Draft, node: Node, scope: Reach) -> None:
    node.fields(("keyword",), demands.KEYS)
    row = demands.typed(draft, node)
    presence = presence_rules(row, "3" if scope.within else "2")
    demands.add(draft, row, (*presence, *value_rules(row)), scope, node)
    for child in row_keys.children(node):
        if draft.schema.dictionary[row.name].creator:
            raise child.error(f"{row.name} is private; describe its items under 'attributes'")
        _row(draft, child, replace(demands.graded(scope, node), within=(*scope.within, row.name)))


def is_general(node: Node) -> bool:
    return any(_flag(node, key) for key in RULE_KEYS)


def lay_rule(draft: Draft, node: Node) -> None:
    fields, is_anywhere = node.entries(), _flag(node, "anywhere")
    if is_anywhere == _flag(node, "any_iod"):
        raise node.error("give this rule either 'anywhere: true' or 'any_iod: true'")
    for key in ("tables", "within", *(() if is_anywhere else ("iods",))):
        if key in fields:
            raise fields[key].error(f"this rule belongs to no table, so it cannot have {key!r}")
    iods = tuple(map(draft.names.iod, fields["iods"].one_or_more())) if "iods" in fields else ()
    subjects: Sequence[tuple[str, tuple[str, ...]]] = [("", ())]
    if is_anywhere or "keyword" in fields:
        subjects = _rule_subjects(draft, node, is_anywhere)
    schema = with_at_hand(draft.schema)
    for keyword, tags in subjects:
        rule = _parsed(draft, node, keyword)
        rule = replace(rule, iods=iods or draft.iods, source=draft.source)
        check_id(draft, rule.id, rule.severity, fields["id"])
        _check_class(rule, node)
        check_rule(rule, node, schema)
        general = GeneralRule(rule, tags, _flag(node, "once"), _flag(node, "hide_values"))
        if any(e.rule.id == rule.id and e.once != general.once for e in draft.schema.general_rules):
            raise node.error(f"the rules with the id {rule.id!r} differ in 'once'")
        draft.add_general(general)


def _rule_subjects(
    draft: Draft, node: Node, is_anywhere: bool
) -> list[tuple[str, tuple[str, ...]]]:
    if "keyword" not in node.entries():
        raise node.error("the key 'keyword' is missing")
    keyword = node.entries()["keyword"]
    if not is_anywhere:
        return [(draft.names.keyword(keyword), ())]
    may_group = len(keyword.one_or_more()) > 1 and not _reads_values(_parsed(draft, node, ""))
    return list(_subjects(draft, keyword, may_group=may_group))


def _parsed(draft: Draft, node: Node, keyword: str) -> Rule:
    """`parse_rule` wants a keyword and a place, for which any will do."""
    fields = {key: each for key, each in node.entries().items() if key not in RULE_KEYS}
    words = {"keyword": "Any", "iods": "any"}
    stand_ins = {key: replace(node, value=word) for key, word in words.items()}
    given = {"section": replace(node, value=draft.source), **fields, **stand_ins}
    return replace(parse_rule(replace(node, value=given), Names()), keyword=keyword)


def _subjects(
    draft: Draft, node: Node, *, may_group: bool
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """What `this` stands for, each with the tags at which it does."""
    if not node.one_or_more():
        raise node.error("the list of attributes is empty")
    alike = []
    for each in node.one_or_more():
        if pattern := PRIVATE if each.text() == PRIVATE else tag_pattern(each.text()):
            alike.append(pattern)
            continue
        element = draft.schema.dictionary[draft.names.keyword(each)]
        if may_group and not element.creator:
            alike.append(element.tag)
        else:
            yield element.keyword, (_tag_of(element),)
    if alike:
        yield AT_HAND.keyword, tuple(dict.fromkeys(alike))


def _tag_of(element: DataElement) -> str:
    return PRIVATE if element.creator else element.tag


def _about(node: Node, keyword: str) -> Node:
    fields = node.entries()
    return replace(node, value={**fields, "keyword": replace(fields["keyword"], value=keyword)})


def _flag(node: Node, key: str) -> bool:
    return key in node.entries() and node.entries()[key].boolean()


def _check_class(rule: Rule, node: Node) -> None:
    if rule.keyword == AT_HAND.keyword and _reads_values(rule):
        raise node.error(
            "the attributes of a class have no one VR, so `this` can only be given to "
            + ", ".join(f"{name}()" for name in _OF_ANY_ATTRIBUTE)
        )


def _reads_values(rule: Rule) -> bool:
    """Whether `this` has a use that depends on its VR. A faulty formula is reported later."""
    this = n.Ref(None, n.THIS)
    texts = rule.when, rule.require, *placeholders(rule.message)
    try:
        nodes = [node for text in texts for node in n.walk(parse(text))]
    except n.FormulaError:
        return False
    uses = sum(isinstance(e, n.Ref | n.TagOf) and e.keyword == n.THIS for e in nodes)
    return uses > sum(nodes.count(n.call(name, this)) for name in _OF_ANY_ATTRIBUTE)
