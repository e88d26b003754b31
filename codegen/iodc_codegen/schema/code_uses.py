"""The context groups that PS3.3 names for its code sequences: their YAML, and what they demand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from iodc.values.rules import CODE_EXTENDS_GROUP, CODE_OUTSIDE_GROUP
from iodc_codegen.schema.dcmr.model import IDENTIFIER, ContextGroup
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import CodeUse, Rule, Schema
from iodc_codegen.schema.yaml_reader import Node
from iodc_codegen.schema.yaml_writer import Data

RULE_IDS = (CODE_OUTSIDE_GROUP.id, CODE_EXTENDS_GROUP.id)
_KINDS = ("defined", "baseline", "conditional")


def parse_code_use(node: Node) -> CodeUse:
    fields = node.fields(("keyword", "section"), ("table", "iod", "within", *_KINDS))
    kinds = [kind for kind in _KINDS if kind in fields]
    if len(kinds) != 1 or not fields.keys() & {"table", "iod"}:
        raise node.error(f"expected 'table' or 'iod', and one of {', '.join(_KINDS)}")
    groups = fields[kinds[0]].one_or_more()
    if not groups:
        raise fields[kinds[0]].error("the list of groups is empty")
    for each in groups:
        if not IDENTIFIER.fullmatch(each.text()):
            raise each.error(f"expected the number of a CID, found {quote(each.text())}")
    table, iod = (fields[key].text() if key in fields else "" for key in ("table", "iod"))
    within = fields["within"].one_or_more() if "within" in fields else []
    return CodeUse(
        fields["keyword"].text(),
        kinds[0],
        tuple(each.text() for each in groups),
        fields["section"].text(),
        table,
        iod,
        tuple(each.text() for each in within),
        node.place,
    )


def dump_code_use(use: CodeUse) -> dict[str, Data]:
    fields: dict[str, Data] = {"table": use.table, "iod": use.iod, "within": use.within}
    groups = [int(each) if each.isdecimal() and each[0] != "0" else each for each in use.groups]
    fields |= {"keyword": use.keyword, use.kind: groups, "section": use.section}
    return {key: value for key, value in fields.items() if value}


def with_included(groups: Mapping[str, ContextGroup], ids: Iterable[str]) -> list[ContextGroup]:
    """These groups and all that they include (PS3.16 7.2.1). One that is lacking is unlisted."""
    order = list(dict.fromkeys(ids))
    found = []
    for id_ in order:
        found.append(groups.get(id_) or ContextGroup(id_, "", listed=False))
        order += [each for each in found[-1].includes if each not in order]
    return found


def code_rules(uses: Iterable[CodeUse], groups: Mapping[str, ContextGroup]) -> Iterator[Rule]:
    """PS3.3 Table 5.6-1. Only Defined groups whose members are known demand anything."""
    for use in uses:
        if use.kind != "defined" or not all(e.listed for e in with_included(groups, use.groups)):
            continue
        named = [groups[each] for each in use.groups]
        is_closed = not any(each.extensible for each in named)
        kind = CODE_OUTSIDE_GROUP if is_closed else CODE_EXTENDS_GROUP
        names = " or ".join(f"CID {each.id} ({each.name})" for each in named)
        message = f"a code is not in {names}, which may {'not ' * is_closed}be extended"
        member = " or ".join(f'in_group(x, "{each}")' for each in use.groups)
        yield Rule(
            kind.id,
            message.replace("{", "{{").replace("}", "}}"),
            use.section,
            f"all({member} for x in this)",
            use.keyword,
            tables=(use.table,) if use.table else (),
            iods=(use.iod,) if use.iod else (),
            within=use.within,
            severity=kind.severity,
            place=use.place,
            summary=kind.summary,
        )


def with_patched_groups(schema: Schema, former: Mapping[str, ContextGroup]) -> Schema:
    """A patch that opens or closes a group changes the rules that were made of the `former`."""
    if schema.dcmr.groups is former:
        return schema
    were, are = ([*code_rules(schema.code_uses, each)] for each in (former, schema.dcmr.groups))
    gone, known = {*were} - {*are}, {*were, *schema.rules}
    kept = (rule for rule in schema.rules if rule not in gone)
    return replace(schema, rules=(*kept, *(rule for rule in are if rule not in known)))
