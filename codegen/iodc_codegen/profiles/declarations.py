"""The names that a profile brings: facts, private attributes, tables, IODs and SOP classes."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import replace

from iodc.errors import suggestion
from iodc_codegen.patches.elements import check_element
from iodc_codegen.patches.entries import TABLE_KINDS
from iodc_codegen.patches.integrity import includes_itself
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import DataElement, Fact, GroupUse, Iod, ModuleUse, Rule, Schema
from iodc_codegen.schema.names import safe_id
from iodc_codegen.schema.parse_entries import parse_element, parse_sop_class, parse_table
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.traverse import map_formulas
from iodc_codegen.schema.yaml_reader import Node

_PRIVATE_TAG = re.compile(r"[0-9A-F]{3}[13579BDF]xx[0-9A-F]{2}")
_FORBIDDEN_GROUPS = ("0001", "0003", "0005", "0007", "FFFF")  # PS3.5 7.8.1
_LONGEST_CREATOR = 64
_IOD_CALL = re.compile(r"""("[^"]*"|'[^']*')|\biod\(([^()]*)\)""")


def declare(draft: Draft, fields: Mapping[str, Node]) -> None:
    def entries(key: str) -> dict[str, Node]:
        return fields[key].entries() if key in fields else {}

    for name, node in entries("facts").items():
        _fact(draft, name, node)
    for keyword, node in entries("dictionary").items():
        _private_attribute(draft, keyword, node)
    _tables(draft, entries("new_tables"))
    for id_, node in entries("new_iods").items():
        _iod(draft, id_, node)
    for node in fields["sop_classes"].items() if "sop_classes" in fields else ():
        _sop_class(draft, node)
    for id_, node in entries("new_iods").items():
        if all(sop_class.iod != id_ for sop_class in draft.schema.sop_classes):
            raise node.error(f"no file can have the IOD {id_}; name it under 'sop_classes'")


def check_kind(schema: Schema, use: ModuleUse | GroupUse, node: Node) -> None:
    kind, id_ = ("module", use.module) if isinstance(use, ModuleUse) else ("macro", use.macro)
    if schema.tables[id_].kind != kind:
        raise node.error(f"{id_} is a {schema.tables[id_].kind}, not a {kind}")


def _fact(draft: Draft, name: str, node: Node) -> None:
    known = draft.schema.facts.get(name)
    if isinstance(node.value, str):
        if known is None:
            hint = suggestion(name, draft.schema.facts) or "; declare it with 'meaning'"
            raise node.error(f"unknown fact {quote(name)}{hint}")
        if known.asserted not in (None, node.boolean()):
            raise node.error(f"an earlier profile asserts the opposite of {name}")
        fact = replace(known, asserted=node.boolean())
    elif known:
        raise node.error(f"the fact {name} exists; assert it with '{name}: true' or 'false'")
    else:
        fields = node.fields(("meaning",), ("asserted",))
        asserted = fields["asserted"].boolean() if "asserted" in fields else None
        fact = Fact(safe_id(name, node.place), fields["meaning"].text().strip(), asserted)
    draft.schema = replace(draft.schema, facts={**draft.schema.facts, name: fact})


def _private_attribute(draft: Draft, keyword: str, node: Node) -> None:
    _refuse_taken(keyword, draft.schema.dictionary, node)
    fields = node.fields(("tag", "creator", "vr", "vm"), ("name",))
    named = {"name": replace(node, value=keyword), **fields}
    element = parse_element(keyword, replace(node, value=named))
    element = replace(element, creator=element.creator.strip())
    _check_private(element, fields)
    check_element(element, node)
    for other in draft.schema.dictionary.values():
        if (other.tag, other.creator) == (element.tag, element.creator):
            raise fields["tag"].error(f"{other.keyword} has this tag and this creator")
    draft.schema = replace(draft.schema, dictionary={**draft.schema.dictionary, keyword: element})


def _check_private(element: DataElement, fields: Mapping[str, Node]) -> None:
    group = element.tag[:4]
    if not _PRIVATE_TAG.fullmatch(f"{group}xx00") or group in _FORBIDDEN_GROUPS:
        raise fields["tag"].error(
            f"{group} is not a private group; use an odd one from 0009, "
            "or add a standard attribute with a patch"
        )
    if not _PRIVATE_TAG.fullmatch(element.tag):
        raise fields["tag"].error(
            f"the creator decides the block; write ({group},xx{element.tag[6:].replace('x', '0')})"
        )
    creator = element.creator
    if not 0 < len(creator) <= _LONGEST_CREATOR or "\\" in creator or not creator.isprintable():
        raise fields["creator"].error(
            f"a private creator has 1 to {_LONGEST_CREATOR} characters, and no backslash"
        )


def _tables(draft: Draft, nodes: Mapping[str, Node]) -> None:
    parser = RowParser(replace(draft.names, tables={*draft.schema.tables, *nodes}))
    tables = dict(draft.schema.tables)
    for id_, node in nodes.items():
        _refuse_taken(id_, tables, node)
        fields = node.fields(("kind", "name", "attributes"))
        kind = fields["kind"].choice(TABLE_KINDS, "kind of table")
        tables[id_] = replace(parse_table(id_, kind, fields, parser), source=draft.source)
    draft.schema = replace(draft.schema, tables=tables)
    for id_, node in nodes.items():
        if includes_itself(draft.schema, id_):
            raise node.error(f"{id_} includes itself outside any sequence")


def _iod(draft: Draft, id_: str, node: Node) -> None:
    _refuse_taken(safe_id(id_, node.place), draft.schema.iods, node)
    fields = node.fields(("name",), ("based_on", "modules", "groups"))
    own_modules, own_groups = (
        fields[key].items() if key in fields else [] for key in ("modules", "groups")
    )
    base = draft.schema.iods[draft.names.iod(fields["based_on"])] if "based_on" in fields else None
    modules = {use.module: use for use in base.modules} if base else {}
    groups = {use.macro: use for use in base.groups} if base else {}
    for item in own_modules:
        module = replace(draft.parser.module_use(item), source=draft.source)
        check_kind(draft.schema, module, item)
        modules[module.module] = module
    for item in own_groups:
        group = draft.parser.group_use(item)
        check_kind(draft.schema, group, item)
        groups[group.macro] = group
    if not modules:
        raise node.error("an IOD needs 'modules' or 'based_on'")
    name = fields["name"].text()
    iod = Iod(id_, name, "", (*modules.values(),), (*groups.values(),), place=node.place)
    iods = {**draft.schema.iods, id_: replace(iod, source=draft.source)}
    draft.schema = replace(draft.schema, iods=iods)
    if base:
        draft.schema = _inherit(draft.schema, base.id, id_)


def _inherit(schema: Schema, base: str, heir: str) -> Schema:
    """What holds for an IOD by its name holds for one that is based on it."""

    def widen(call: re.Match[str]) -> str:
        named = re.findall(r"\w+", call[2] or "")
        return f"iod({', '.join([*named, heir])})" if base in named else call[0]

    def formula(text: str) -> str:
        return _IOD_CALL.sub(widen, text) if base in text else text

    def inherited(rule: Rule) -> Rule:
        iods = (*rule.iods, heir) if base in rule.iods else rule.iods
        return replace(rule, when=formula(rule.when), require=formula(rule.require), iods=iods)

    schema = map_formulas(schema, formula)
    rules = (replace(r, iods=(*r.iods, heir)) if base in r.iods else r for r in schema.rules)
    between = (
        replace(r, when=formula(r.when), collect=tuple((k, formula(f)) for k, f in r.collect))
        for r in schema.instance_rules
    )
    joins = (
        replace(
            each,
            iods=(*each.iods, heir) if base in each.iods else each.iods,
            when=formula(each.when),
            says=tuple(map(formula, each.says)),
            target_when=formula(each.target_when),
            has=tuple(map(formula, each.has)),
        )
        for each in schema.joins
    )
    general = (replace(each, rule=inherited(each.rule)) for each in schema.general_rules)
    uses = (replace(e, iods=(*e.iods, heir)) if base in e.iods else e for e in schema.dcmr.uses)
    dcmr = replace(schema.dcmr, uses=tuple(uses))
    schema = replace(schema, general_rules=tuple(general), dcmr=dcmr)
    return replace(schema, rules=tuple(rules), instance_rules=tuple(between), joins=tuple(joins))


def _sop_class(draft: Draft, node: Node) -> None:
    sop_class = parse_sop_class(node, draft.names)
    for other in draft.schema.sop_classes:
        if other.uid == sop_class.uid:
            raise node.error(
                f"this UID is that of {quote(other.name)}; use one under your own root, "
                f"or tighten that class with 'iods: [{other.iod}]'"
            )
    draft.schema = replace(draft.schema, sop_classes=(*draft.schema.sop_classes, sop_class))


def _refuse_taken(name: str, taken: Collection[str], node: Node) -> None:
    if name in taken:
        raise node.error(f"{quote(name)} is taken; begin yours with a name of your own")
