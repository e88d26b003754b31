"""Turns rows and entries into data for `yaml_writer.to_yaml`: the reverse of the parsers."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.schema.model import (
    Attribute,
    Check,
    Condition,
    DataElement,
    GroupUse,
    Include,
    Iod,
    ItemCount,
    ModuleUse,
    Reading,
    Row,
    Rule,
    SopClass,
    Table,
    Uid,
    ValueSet,
)
from iodc_codegen.schema.yaml_writer import Data, OneLine


def dump_table(table: Table) -> dict[str, Data]:
    return _heading(table) | {"attributes": [dump_row(row) for row in table.rows]}


def dump_iod(iod: Iod) -> dict[str, Data]:
    data = _heading(iod) | {"modules": [dump_use(use) for use in iod.modules]}
    groups = [dump_use(use) for use in iod.groups]
    return data | _given(groups_table=iod.groups_number, groups=groups)


def dump_row(row: Row) -> dict[str, Data]:
    if isinstance(row, Attribute):
        return _attribute(row)
    if isinstance(row, Include):
        condition = dump_condition(row.condition, conditional=False)
        return {"include": row.table, **condition, **_given(paragraph=row.paragraph)}
    return {"wildcard": row.kind}


def dump_use(use: ModuleUse | GroupUse) -> dict[str, Data]:
    condition = dump_condition(use.condition, conditional=use.usage == "C")
    condition |= _given(paragraph=use.paragraph)
    if isinstance(use, ModuleUse):
        return {"module": use.module, "entity": use.entity, "usage": use.usage, **condition}
    side = _given(side="" if use.side == "either" else use.side)
    return {"macro": use.macro, "usage": use.usage, **side, **condition}


def dump_condition(condition: Condition | None, *, conditional: bool = True) -> dict[str, Data]:
    if condition is None:
        return {}
    data = _formula_with_source("required_if", condition.required_if, condition)
    rest: dict[str, Data] = {}
    if condition.allowed_if != "False":
        rest["otherwise"] = "allowed" if condition.allowed_if == "True" else condition.allowed_if
    if condition.forbidden_if != "False":
        rest["forbidden_if"] = _formula(condition.forbidden_if)
    required_if = data.pop("required_if")
    rest |= data | _given(gap=condition.gap)
    if required_if is False and rest and not conditional:
        return rest
    return {"required_if": required_if, **rest}


def dump_value_set(values: ValueSet) -> dict[str, Data]:
    data = _given(position=values.position or 0) | _formula_with_source("when", values.when, values)
    if data["when"] is True:
        del data["when"]
    return {values.kind: list(values.values), **data}


def dump_check(check: Check) -> dict[str, Data]:
    return _formula_with_source("require", check.require, check)


def dump_item_count(count: ItemCount) -> str | int:
    if count.least == count.most:
        return count.least
    return f"{count.least}-{'n' if count.most is None else count.most}"


def dump_element(element: DataElement) -> OneLine:
    tag = f"({element.tag[:4]},{element.tag[4:]})"
    data = OneLine(tag=tag, name=element.name, vr=element.vr, vm=_digits(element.vm))
    for key in ("retired", "replaced_by", "creator"):
        if value := getattr(element, key):
            data[key] = value
    return data


def dump_sop_class(sop_class: SopClass) -> dict[str, Data]:
    return {"uid": sop_class.uid, "name": sop_class.name, "iod": sop_class.iod}


def dump_uid(uid: Uid) -> OneLine:
    return OneLine(
        {"name": uid.name, "type": uid.type} | ({"retired": True} if uid.retired else {})
    )


def dump_former(reading: Reading) -> dict[str, Data]:
    data: dict[str, Data] = {"sentence": reading.sentence, **_given(successor=reading.successor)}
    if reading.condition:
        plain = replace(reading.condition, sentence="", origin="written", gap=False)
        return data | dump_condition(plain)
    return data | _given(when=reading.when or "", require=reading.require or "")


def dump_rule(rule: Rule) -> dict[str, Data]:
    data: dict[str, Data] = {"id": rule.id, **_given(summary=rule.summary)}
    data |= {"message": rule.message, "section": rule.section, "keyword": rule.keyword}
    data |= _given(tables=rule.tables, iods=rule.iods, within=rule.within)
    data |= _given(when="" if rule.when == "True" else rule.when)
    data["require"] = _formula(rule.require)
    return data | _given(severity="" if rule.severity == "error" else rule.severity)


def _attribute(row: Attribute) -> dict[str, Data]:
    data: dict[str, Data] = {"keyword": row.keyword, "type": _digits(row.type)}
    data |= dump_condition(row.condition, conditional=row.type.endswith("C"))
    if row.items:
        data["items"] = dump_item_count(row.items)
    sets = [dump_value_set(values) for values in row.value_sets]
    data |= sets[0] if len(sets) == 1 and len(sets[0]) == 1 else _given(value_sets=sets)
    return data | _given(
        checks=[dump_check(check) for check in row.checks],
        overrides=row.overrides,
        paragraph=row.paragraph,
        attributes=[dump_row(child) for child in row.rows],
    )


def _heading(entry: Table | Iod) -> dict[str, Data]:
    return {"name": entry.name, "table": entry.number, **_given(section=entry.section)}


def _formula_with_source(
    key: str, formula: str, clause: Condition | ValueSet | Check
) -> dict[str, Data]:
    """A formula with a sentence is the grammar's unless its origin says otherwise."""
    sentence = _given(sentence=clause.sentence)
    if formula == "unknown" and clause.origin in ("unread", "missing"):
        return {key: clause.origin, **sentence}
    implied = clause.origin == "grammar" or (clause.origin == "written" and not clause.sentence)
    return {key: _formula(formula), **sentence, **_given(origin="" if implied else clause.origin)}


def _formula(formula: str) -> str | bool:
    return formula == "True" if formula in ("True", "False") else formula


def _digits(text: str) -> str | int:
    """A Type or a VM needs no quotes, since the reader keeps it as text."""
    return int(text) if text.isdecimal() and text == str(int(text)) else text


def _given(**fields: Data) -> dict[str, Data]:
    return {key: value for key, value in fields.items() if value}
