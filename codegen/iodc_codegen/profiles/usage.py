"""Tightens the usage of modules and functional groups, and adds those that an IOD lacks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from iodc_codegen.profiles import definitions as defs
from iodc_codegen.profiles.declarations import check_kind
from iodc_codegen.profiles.draft import Draft, some
from iodc_codegen.profiles.loosening import loosened_levels
from iodc_codegen.profiles.rules import Reach, RuleText, bans, because, text_of
from iodc_codegen.schema.model import GroupUse, Iod, ModuleUse
from iodc_codegen.schema.yaml_reader import Node


def use_module(draft: Draft, node: Node) -> None:
    stated = "entity" in node.entries()
    with_entity = {"entity": replace(node, value="-"), **node.entries()}
    use = draft.parser.module_use(replace(node, value=with_entity))
    check_kind(draft.schema, use, node)
    iods = [draft.schema.iods[id_] for id_ in draft.chosen]
    found = {iod.id: own for iod in iods for own in iod.modules if own.module == use.module}
    if found:
        _tighten(draft, node, use, found)
    for id_ in _lacking(draft, node, use.module, found):
        if not stated:
            raise node.error(f"{id_} has no module {use.module}; give an 'entity' to add it")
        add_module(draft, id_, use, node)


def use_group(draft: Draft, node: Node) -> None:
    use = draft.parser.group_use(node)
    check_kind(draft.schema, use, node)
    iods = [draft.schema.iods[id_] for id_ in draft.chosen]
    found = {iod.id: own for iod in iods for own in iod.groups if own.macro == use.macro}
    if found:
        _tighten(draft, node, use, found)
    if found and use.side != "either":
        _bind_side(draft, node, use, found)
    lacking = _lacking(draft, node, use.macro, found)
    able = [id_ for id_ in lacking if draft.schema.iods[id_].groups]
    if draft.iods and (unable := [id_ for id_ in lacking if id_ not in able]):
        raise node.error(f"there are no functional groups in {some(unable)}")
    # A group's usage cannot name the profile as its source, so rules make the demands.
    optional = GroupUse(use.macro, "U", place=use.place)
    for iod in (draft.schema.iods[id_] for id_ in able):
        _replace_iod(draft, replace(iod, groups=(*iod.groups, optional)))
    if able:
        _tighten(draft, node, use, dict.fromkeys(able, optional))
    if able and use.side != "either":
        _bind_side(draft, node, use, dict.fromkeys(able, optional))


def add_module(draft: Draft, iod_id: str, use: ModuleUse, node: Node) -> None:
    """An optional module shows by attributes that no other claims, so a new one must claim none."""
    standard = defs.in_iod(draft.analysis, iod_id)
    certain = {each.row.name for each in standard if each.certain}
    optional = {each.row.name: each.row.site.owner for each in standard if not each.certain}
    for each in defs.at(draft.analysis.table(use.module)):
        keyword = each.row.name
        if each.row.overrides:
            raise node.error(f"{use.module} overrides {keyword}, which would loosen {iod_id}")
        if keyword in optional and keyword not in certain:
            raise node.error(
                f"{use.module} would take {keyword} from {optional[keyword]}, and so loosen "
                f"{iod_id}; tighten that attribute under 'attributes' instead"
            )
    iod = draft.schema.iods[iod_id]
    _replace_iod(draft, replace(iod, modules=(*iod.modules, replace(use, source=draft.source))))


def _replace_iod(draft: Draft, iod: Iod) -> None:
    draft.schema = replace(draft.schema, iods={**draft.schema.iods, iod.id: iod})


def _lacking(draft: Draft, node: Node, table: str, found: Mapping[str, object]) -> list[str]:
    lacking = [id_ for id_ in draft.chosen if id_ not in found] if draft.iods or not found else []
    if lacking and not draft.schema.tables[table].source:
        draft.note(node, f"{table} is not in {some(lacking)}, so the profile adds it")
    return lacking


def _tighten(
    draft: Draft,
    node: Node,
    use: ModuleUse | GroupUse,
    found: Mapping[str, ModuleUse | GroupUse],
) -> None:
    row = draft.analysis.use(use, "")
    name = f"The {draft.schema.tables[row.name].name} {row.kind}"
    texts, loosened = list(bans(row, "profile-usage", name)), loosened_levels(draft, row)
    stricter = [
        id_ for id_, own in found.items() if own.usage in loosened or (texts and own.usage == "M")
    ]
    if len(stricter) == len(found) and not (isinstance(use, GroupUse) and use.side != "either"):
        raise node.error(
            f"this would loosen the standard, which has usage {found[stricter[0]].usage} in "
            f"{some(stricter)}; a profile can only tighten it, a patch can change it"
        )
    if stricter:
        draft.note(node, f"the standard's stricter usage still holds in {some(stricter)}")
    if required := row.requirement("required"):
        message = f"{name} is missing{because(required.applies)}"
        texts.append(text_of(required, "profile-usage", message))
    _add(draft, node, row.name, texts, [iod for iod, own in found.items() if own.usage != "M"])


def _bind_side(draft: Draft, node: Node, use: GroupUse, found: Mapping[str, GroupUse]) -> None:
    if opposed := [id_ for id_, own in found.items() if own.side not in ("either", use.side)]:
        other = "shared" if use.side == "per_frame" else "per frame"
        raise node.error(f"the standard requires {use.macro} to be {other} in {some(opposed)}")
    sequence = _first_keyword(draft, use.macro, node)
    name = f"The {draft.schema.tables[use.macro].name} group"
    if use.side == "per_frame":
        message, require = f"{name} is shared, not per frame", f"absent(shared.{sequence})"
    else:
        message = f"{name} is per frame, not shared"
        require = f"all(absent(x.{sequence}) for x in top.PerFrameFunctionalGroupsSequence)"
    iods = [id_ for id_, own in found.items() if own.side == "either"]
    _add(draft, node, use.macro, [RuleText("profile-usage", message, require)], iods)


def _add(draft: Draft, node: Node, table: str, demands: list[RuleText], iods: list[str]) -> None:
    for demand in demands if iods else ():
        keyword = _first_keyword(draft, table, node)
        draft.add_rule(demand.rule(keyword, Reach(iods=tuple(iods)), draft.source, node.place))


def _first_keyword(draft: Draft, table: str, node: Node) -> str:
    """A finding is about an attribute, so a table's first stands for the table."""
    rows = defs.at(draft.analysis.table(table))
    if not rows:
        raise node.error(f"{table} has no attributes")
    return rows[0].row.name
