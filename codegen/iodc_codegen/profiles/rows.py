"""Lays a profile's rows on the IODs or on a table."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count

from iodc.errors import suggestion
from iodc_codegen.patches.locate import with_rows
from iodc_codegen.profiles import definitions as defs
from iodc_codegen.profiles import demands, row_keys
from iodc_codegen.profiles.definitions import Definition
from iodc_codegen.profiles.draft import Draft, some
from iodc_codegen.profiles.loosening import check_row
from iodc_codegen.profiles.rules import Reach, presence_rules, value_rules
from iodc_codegen.profiles.usage import add_module
from iodc_codegen.schema.encoding import FILE_META
from iodc_codegen.schema.model import Attribute, ModuleUse, Schema, Table
from iodc_codegen.schema.traverse import included_tables, iods_by_table, walk_rows
from iodc_codegen.schema.yaml_reader import Node

Found = Mapping[str, Sequence[Definition]]
"""Rows of the standard, by the IOD or the table that they were found from."""


def lay_on_iods(draft: Draft, nodes: Sequence[Node]) -> None:
    """An attribute that an IOD lacks is added, unless the profile is for all and some have it."""
    if not nodes:
        return
    level = {id_: defs.in_iod(draft.analysis, id_) for id_ in draft.chosen}
    added: dict[tuple[str, ...], list[Attribute]] = {}
    for keyword, node in _by_keyword(draft, nodes):
        if draft.schema.dictionary[keyword].is_file_meta:
            _lay_on_meta(draft, keyword, node)
            continue
        found = _found(level, keyword)
        if found:
            _tighten(draft, node, found, Reach())
        lacking = tuple(id_ for id_ in level if id_ not in found)
        if lacking and "type" not in node.entries():
            _without_row(draft, node, Reach(iods=lacking), some(lacking), found)
        elif lacking and (draft.iods or not found):
            row = _new_row(draft, node, some(lacking), Reach(iods=lacking))
            added.setdefault(lacking, []).append(row)
    for iods, new_rows in added.items():
        module = _own_module(draft, new_rows)
        for id_ in iods:
            entity = draft.schema.iods[id_].modules[-1].entity
            add_module(draft, id_, ModuleUse(module, entity, "M"), nodes[0])


def lay_on_table(draft: Draft, node: Node) -> None:
    fields = node.fields(("table", "attributes"))
    table = draft.names.table(fields["table"])
    if table != FILE_META and set(draft.chosen).isdisjoint(iods_by_table(draft.schema)[table]):
        raise fields["table"].error(f"none of the profile's IODs uses {table}")
    level = {table: defs.at(draft.analysis.table(table))}
    for keyword, row in _by_keyword(draft, fields["attributes"].items()):
        if not (found := _found(level, keyword)):
            hint = _nested_at(draft.schema, table, keyword)
            hint = hint or suggestion(keyword, (each.row.name for each in level[table]))
            hint = hint or "; to add it to the IODs, put it under 'attributes'"
            raise row.error(f"{keyword} is not at the top of {table}{hint}")
        if table == FILE_META:
            _lay_on_meta(draft, keyword, row)
        else:
            _tighten(draft, row, found, Reach((table,), draft.iods))


def _lay_on_meta(draft: Draft, keyword: str, node: Node) -> None:
    rows = defs.at(draft.analysis.table(FILE_META)) if FILE_META in draft.schema.tables else ()
    found = defs.named(rows, keyword) or [Definition(draft.meaning(Attribute(keyword, "3")), True)]
    _tighten(draft, node, {FILE_META: found}, Reach(iods=draft.iods, tags=()))


def _by_keyword(draft: Draft, nodes: Iterable[Node]) -> Iterable[tuple[str, Node]]:
    rows: dict[str, Node] = {}
    for node in nodes:
        if "overrides" in node.entries():
            raise node.entries()["overrides"].error("an override would loosen the standard")
        keyword = draft.names.keyword(node.fields(("keyword",), demands.KEYS)["keyword"])
        if keyword in rows:
            raise node.error(f"{keyword} has a row on line {rows[keyword].line}; join the two")
        rows[keyword] = node
    return rows.items()


def _found(level: Found, keyword: str) -> Found:
    return {owner: rows for owner, each in level.items() if (rows := defs.named(each, keyword))}


def _tighten(draft: Draft, node: Node, found: Found, scope: Reach) -> None:
    if len(row_keys.plain(node.entries())) == 1:
        raise node.error("the row demands nothing; give it a 'type', values or 'attributes'")
    row = demands.typed(draft, node)
    check_row(draft, row, node, found)
    by_type: dict[str, list[str]] = {}
    for owner, definitions in found.items():
        by_type.setdefault(defs.certain_type(definitions), []).append(owner)
    for checked, owners in by_type.items():
        demands.add(draft, row, presence_rules(row, checked), _narrowed(scope, owners), node)
    demands.add(draft, row, value_rules(row), _narrowed(scope, found), node)
    inside = replace(demands.graded(scope, node), within=(*scope.within, row.name))
    _lay_on_items(draft, row_keys.children(node), found, inside)


def _lay_on_items(draft: Draft, nodes: Sequence[Node], sequences: Found, scope: Reach) -> None:
    level = {owner: defs.in_items(each) for owner, each in sequences.items()}
    for keyword, node in _by_keyword(draft, nodes):
        found = _found(level, keyword)
        if found:
            _tighten(draft, node, found, scope)
        lacking = {owner: each for owner, each in sequences.items() if owner not in found}
        if lacking and any(
            each.row.inner.holds_groups for rows in lacking.values() for each in rows
        ):
            raise node.error(
                f"{scope.within[-1]} holds functional groups; tighten the group's macro under "
                f"'tables'{_defined_in(draft.schema, keyword)}, or add a macro under 'groups'"
            )
        if lacking and "type" not in node.entries():
            _without_row(draft, node, _narrowed(scope, lacking), " > ".join(scope.within), found)
        elif lacking and (draft.iods or not found):
            _add_to_items(draft, node, lacking, scope)


def _add_to_items(draft: Draft, node: Node, sequences: Found, scope: Reach) -> None:
    """The sequence's table has other uses, so its row demands nothing. Rules do, for this use."""
    sites = [each.row.inner.site for found in sequences.values() for each in found]
    row = _new_row(draft, node, " > ".join(scope.within), _narrowed(scope, sequences))
    optional = Attribute(row.keyword, "3", rows=row.rows, place=row.place, source=row.source)
    for table, path in {(site.owner, site.within): 0 for site in sites}:
        rows = [r for within, r in walk_rows(draft.schema.tables[table].rows) if within == path]
        if optional not in rows:
            draft.schema = with_rows(draft.schema, table, path, (*rows, optional))
    meant = draft.meaning(row)
    demands.add(
        draft,
        meant,
        (*presence_rules(meant, "3"), *value_rules(meant)),
        _narrowed(scope, sequences),
        node,
    )


def _without_row(draft: Draft, node: Node, scope: Reach, where: str, found: Found) -> None:
    """A row without a Type adds nothing, but it can forbid what has no row in the standard."""
    keyword = node.entries()["keyword"].text()
    if "forbidden_if" in node.entries():
        ban = {key: node.entries()[key] for key in ("keyword", "forbidden_if")}
        row = demands.typed(draft, replace(node, value=ban))
        demands.add(draft, row, presence_rules(row, "3"), scope, node)
    elif not found:
        elsewhere = _defined_in(draft.schema, keyword)
        raise node.error(
            f"{keyword} has no row in {where}; give it a 'type' to add it"
            + (f", or tighten it under 'tables'{elsewhere}" if elsewhere else "")
        )


def _new_row(draft: Draft, node: Node, where: str, scope: Reach) -> Attribute:
    """A table's rows have fixed findings, so one that words its own leaves its demands to rules."""
    keyword = node.entries()["keyword"].text()
    elsewhere = _defined_in(draft.schema, keyword)
    if not draft.schema.dictionary[keyword].creator:
        draft.note(node, f"{keyword} has no row in {where}, so the profile adds it{elsewhere}")
    if not (scope.severity or row_keys.words_its_findings(node)):
        return replace(draft.parser.attribute(node), source=draft.source)
    row = _optional(draft, node)
    owners = scope.tables or scope.iods
    _tighten(draft, node, dict.fromkeys(owners, (Definition(draft.meaning(row), True),)), scope)
    return row


def _optional(draft: Draft, node: Node) -> Attribute:
    keyword = draft.names.keyword(node.fields(("keyword",), demands.KEYS)["keyword"])
    inner = tuple(_optional(draft, each) for each in row_keys.children(node))
    return Attribute(keyword, "3", rows=inner, place=node.place, source=draft.source)


def _narrowed(scope: Reach, owners: Iterable[str]) -> Reach:
    return scope if scope.tables or scope.tags is not None else replace(scope, iods=tuple(owners))


def _own_module(draft: Draft, rows: Sequence[Attribute]) -> str:
    stem = "_".join(re.findall(r"[a-z0-9]+", draft.source.lower()))
    ids = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
    id_ = next(id_ for id_ in ids if id_ not in draft.schema.tables)
    table = Table(id_, "module", draft.source, "", tuple(rows), "", rows[0].place, draft.source)
    draft.schema = replace(draft.schema, tables={**draft.schema.tables, id_: table})
    return id_


def _defined_in(schema: Schema, keyword: str) -> str:
    tables = [
        table.id
        for table in schema.tables.values()
        if any(isinstance(r, Attribute) and r.keyword == keyword for _, r in walk_rows(table.rows))
    ]
    return f" (the standard has it in {some(tables)})" if tables else ""


def _nested_at(schema: Schema, table: str, keyword: str) -> str:
    for id_ in (table, *sorted(included_tables(schema, [table]))):
        for within, row in walk_rows(schema.tables[id_].rows):
            if within and isinstance(row, Attribute) and row.keyword == keyword:
                return f"; put it under the 'attributes' of {' > '.join(within)}"
    return ""
