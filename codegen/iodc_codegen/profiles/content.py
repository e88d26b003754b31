"""A profile's own templates and context groups, and the root template that it demands."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

from iodc.codes.library import OLD_SNOMED
from iodc.errors import suggestion
from iodc_codegen.analysis.templates.rows import Templates
from iodc_codegen.conditions import nodes as n
from iodc_codegen.patches.dcmr.integrity import check_added, lacking
from iodc_codegen.profiles.draft import Draft, some
from iodc_codegen.schema.dcmr.lazy import with_entry
from iodc_codegen.schema.dcmr.model import (
    PRIVATE_IDENTIFIER,
    Code,
    ContextGroup,
    Dcmr,
    Template,
    TemplateRow,
    TemplateUse,
    choices_of,
    walk,
)
from iodc_codegen.schema.dcmr_yaml import parse
from iodc_codegen.schema.errors import SchemaError, quote
from iodc_codegen.schema.model import Attribute, Include, Place, Schema
from iodc_codegen.schema.yaml_reader import Node

KEYS: tuple[str, ...] = ("context_groups", "templates", "root_template")


def lay(draft: Draft, fields: Mapping[str, Node]) -> None:
    for key in KEYS:
        if key in fields and not draft.schema.dcmr.groups:
            raise fields[key].error(f"{key!r} needs PS3.16, which this edition lacks")
    if "context_groups" in fields:
        _groups(draft, fields["context_groups"].entries())
    if "templates" in fields:
        _templates(draft, fields["templates"].entries())
    if "root_template" in fields:
        _demand(draft, fields["root_template"])


def _set(draft: Draft, dcmr: Dcmr) -> None:
    draft.schema = replace(draft.schema, dcmr=dcmr)


def _check_id(kind: str, id_: str, known: Mapping[str, Template | ContextGroup], at: Node) -> None:
    if id_ in known:
        owner = known[id_].source
        remedy = "choose another id" if owner else "only a patch can change it"
        raise at.error(f"{kind} {id_} is {f'of {owner}' if owner else 'in PS3.16'}; {remedy}")
    if not PRIVATE_IDENTIFIER.fullmatch(id_):
        raise at.error(
            f"{quote(id_)} cannot be the id; write your Mapping Resource, '_' and the identifier, "
            "as in 99ACME_1, each in up to 16 capitals and digits"
        )


def _groups(draft: Draft, nodes: Mapping[str, Node]) -> None:
    dcmr = draft.schema.dcmr
    for id_, node in nodes.items():
        _check_id("CID", id_, dcmr.groups, node)
        fields = node.fields(*parse.GROUP_KEYS)
        group = replace(parse.parse_group(id_, fields), source=draft.source)
        if group.listed and not (group.codes or group.includes):
            raise node.error("the group has no members; give it 'codes' or 'includes'")
        for each in fields["codes"].one_or_more() if "codes" in fields else ():
            _check_code(parse.parse_code(each), dcmr, each.place)
        for each in fields["includes"].one_or_more() if "includes" in fields else ():
            if each.text() not in dcmr.groups and each.text() not in nodes:
                raise each.error(lacking("CID", each.text(), [*dcmr.groups, *nodes]))
        dcmr = replace(dcmr, groups=with_entry(dcmr.groups, id_, group))
    _set(draft, dcmr)


def _templates(draft: Draft, nodes: Mapping[str, Node]) -> None:
    """All are added first, as one may include a later one."""
    dcmr = draft.schema.dcmr
    for id_, node in nodes.items():
        _check_id("TID", id_, dcmr.templates, node)
        template = parse.parse_template(id_, node.fields(*parse.TEMPLATE_KEYS))
        if not template.rows:
            raise node.entries()["rows"].error("the template has no rows")
        own = replace(template, source=draft.source)
        dcmr = replace(dcmr, templates=with_entry(dcmr.templates, id_, own))
    _set(draft, dcmr)
    for id_, node in nodes.items():
        check_added(draft.schema, dcmr.templates[id_], node)
    for id_, node in nodes.items():
        _check_rows(draft.schema, template := dcmr.templates[id_])
        if template.root and not _may_be_root(dcmr, template.rows):
            raise node.entries()["root"].error("a root template begins with a CONTAINER")


def _check_rows(schema: Schema, template: Template) -> None:
    for _, row in walk(template.rows):
        for option in (each for choice in choices_of(row) for each in choice):
            if option.code:
                _check_code(option.code, schema.dcmr, row.place)
            if option.kind == "parameter" and option.name not in template.parameters:
                hint = suggestion(option.name, template.parameters, bare=True)
                raise SchemaError(row.place, f"${option.name} is not under 'parameters'{hint}")
    for meant in Templates(schema).rows(template.id).values():
        formulas = (meant.required, meant.forbidden, *(each.require for each in meant.checks))
        for keyword in sorted(n.keywords_in(n.And(formulas)) - {n.THIS}):
            if schema.dictionary[keyword].creator:
                problem = f"{keyword} is private, and a template's formula cannot read it"
                raise SchemaError(meant.source.place, problem)


def _check_code(code: Code, dcmr: Dcmr, place: Place | None) -> None:
    """A data set's code is taken as its SCT code, so the retired one would match nothing."""
    if code.scheme in OLD_SNOMED and code.value in dcmr.snomed:
        current = f"({dcmr.snomed[code.value]}, SCT, ...)"
        raise SchemaError(place, f"{code.scheme} is retired; write {current}, which takes both")


def _may_be_root(dcmr: Dcmr, rows: Iterable[TemplateRow]) -> bool:
    return any(
        _may_be_root(dcmr, dcmr.templates[row.include].rows)
        if row.include in dcmr.templates
        else row.value_type == "CONTAINER"
        for row in rows
    )


def _demand(draft: Draft, node: Node) -> None:
    dcmr = draft.schema.dcmr
    if not node.one_or_more():
        raise node.error("the list of templates is empty")
    for each in node.one_or_more():
        if (id_ := parse.parse_reference(each)) not in dcmr.templates:
            raise each.error(lacking("TID", id_, dcmr.templates))
        if not _may_be_root(dcmr, dcmr.templates[id_].rows):
            raise each.error(f"TID {id_} does not begin with a CONTAINER, so it cannot be a root")
    iods = tuple(id_ for id_ in draft.chosen if _is_report(draft.schema, id_))
    if not iods:
        raise node.error(f"there is no content tree in {some(draft.chosen)}")
    if others := [id_ for id_ in draft.iods if id_ not in iods]:
        draft.note(node, f"there is no content tree in {some(others)}, so this has no effect there")
    ids = tuple(dict.fromkeys(each.text() for each in node.one_or_more()))
    use = TemplateUse(ids, draft.source, iods=iods, place=node.place, source=draft.source)
    _set(draft, replace(dcmr, uses=(*dcmr.uses, use)))


def _is_report(schema: Schema, iod: str) -> bool:
    """Whether the top level is the root content item."""
    tables = [use.module for use in schema.iods[iod].modules]
    for id_ in tables:
        for row in schema.tables[id_].rows:
            if isinstance(row, Attribute) and row.keyword == "ValueType":
                return True
            if isinstance(row, Include) and row.table not in tables:
                tables.append(row.table)
    return False
