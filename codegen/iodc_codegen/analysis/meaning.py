"""What the keys of a row mean. No later stage looks at a Type, a usage or a condition's keys."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from iodc_codegen.analysis.formulas import Formula, Setting
from iodc_codegen.analysis.requirements import Aspect, Ids, Provenance, Requirement, ValueList
from iodc_codegen.analysis.rows import (
    AttributeRow,
    IncludeRow,
    Level,
    Presence,
    RuleRow,
    UseRow,
    WildcardRow,
)
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema import model
from iodc_codegen.schema.dump_rows import dump_condition

_UNREAD = model.Condition("unknown", origin="unread")


def presence_of(level: str, condition: model.Condition | None, setting: Setting) -> Presence:
    """Without a C, a condition can only forbid."""
    is_conditional = level.endswith("C")
    condition = condition or (_UNREAD if is_conditional else None)
    required, otherwise = str(level in ("1", "2", "M")), "True"
    if condition is None:
        always, never = setting.implied("True"), setting.implied("False")
        return Presence(level, setting.implied(required), always, never)
    stated = model.Condition(forbidden_if=condition.forbidden_if)
    if is_conditional:
        required, otherwise, stated = condition.required_if, condition.allowed_if, condition
    keys = dump_condition(stated, conditional=is_conditional)
    return Presence(
        level,
        setting.formula(required),
        setting.formula(otherwise),
        setting.formula(condition.forbidden_if),
        Provenance(condition.origin, condition.sentence, condition.gap),
        tuple((k, v) for k, v in keys.items() if k not in ("sentence", "origin")),
    )


def level_of(
    rows: Sequence[model.Row], id_: str, setting: Setting, top_of: Callable[[str], Level]
) -> Level:
    ids = Ids()
    keywords = Counter(row.keyword for row in rows if isinstance(row, model.Attribute))
    analysed: list[AttributeRow | IncludeRow | WildcardRow] = []
    for row in rows:
        own = replace(setting, this=getattr(row, "keyword", None), place=row.place)
        if isinstance(row, model.Attribute):
            row_id, is_repeated = ids.take(id_, row.keyword), keywords[row.keyword] > 1
            inside = replace(setting, site=setting.site.inside(row.keyword))
            inner = level_of(row.rows, row_id, inside, top_of)
            analysed.append(_attribute(row, _Maker(row_id, row.keyword, own), inner, is_repeated))
        elif isinstance(row, model.Include):
            analysed.append(_include(row, _Maker(ids.take(id_, row.table), row.table, own)))
        else:
            optional, name = presence_of("U", None, own), f"({row.kind})"
            analysed.append(WildcardRow(id_, name, own, row, optional, (), row.kind != "any"))
    return Level(setting.site, id_, tuple(analysed), top_of)


def use_of(use: model.ModuleUse | model.GroupUse, id_: str, setting: Setting) -> UseRow:
    setting = replace(setting, place=use.place)
    presence = presence_of(use.usage, use.condition, setting)
    if isinstance(use, model.ModuleUse):
        is_there = setting.implied(f"module_present({use.module})")
        found = _Maker(id_, use.module, setting).of_presence(presence, is_there, ~is_there)
        # A Standard Extended SOP Class may add the attributes of a module that has no reason.
        own = tuple(replace(r, severity="warning") if r.aspect == "allowed" else r for r in found)
        return UseRow(id_, use.module, setting, use, presence, own, "module", is_there, use.entity)
    is_there, maker = (
        setting.implied(f"group_present({use.macro})"),
        _Maker(id_, use.macro, setting),
    )
    own = tuple(maker.of_presence(presence, is_there, ~is_there))
    if use.side != "either":
        # The language cannot name the side of a group, so each engine looks at `UseRow.side`.
        own += (maker.make("side", is_there, setting.implied("unknown")),)
    return UseRow(id_, use.macro, setting, use, presence, own, "group", is_there, side=use.side)


def rule_of(rule: model.Rule, id_: str, setting: Setting) -> RuleRow:
    setting = replace(setting, this=rule.keyword, place=rule.place)
    when, require = setting.formula(rule.when), setting.formula(rule.require)
    own = (Requirement(id_, "rule", rule.keyword, when, require, rule.severity),)
    return RuleRow(id_, rule.keyword, setting, rule, presence_of("U", None, setting), own, rule)


@dataclass(frozen=True)
class _Maker:
    """Makes the requirements of one row."""

    id: str
    subject: str
    setting: Setting

    def make(self, aspect: Aspect, applies: Formula, holds: Formula) -> Requirement:
        return Requirement(f"{self.id}/{aspect}", aspect, self.subject, applies, holds)

    def of_presence(
        self, presence: Presence, present: Formula, absent: Formula
    ) -> Iterator[Requirement]:
        """A ban lifts a conditional requirement. A fixed one stays, so a ban only adds."""
        if presence.provenance is None:
            if presence.required.text == "True":
                yield self.make("required", presence.required, present)
            return
        is_banned = not presence.forbidden.never
        if not presence.required.never:
            unless = presence.forbidden if is_banned and presence.is_conditional else None
            yield replace(self.make("required", presence.required, present), unless=unless)
        if not presence.reasons.always:
            yield self.make("allowed", ~presence.reasons, absent)
        if is_banned:
            yield self.make("forbidden", presence.forbidden, absent)


def _include(row: model.Include, maker: _Maker) -> IncludeRow:
    """An include that says only when it is forbidden applies at all other times."""
    condition = row.condition
    only_bans = condition and condition.required_if == "False" and condition.forbidden_if != "False"
    presence = presence_of("C" if condition and not only_bans else "M", condition, maker.setting)
    # Each engine tests for the attributes of the macro, which no formula can name together.
    ban = maker.make("forbidden", presence.forbidden, maker.setting.implied("unknown"))
    own = () if presence.forbidden.never else (ban,)
    return IncludeRow(maker.id, row.table, maker.setting, row, presence, own)


def _attribute(
    row: model.Attribute, maker: _Maker, inner: Level, is_repeated: bool
) -> AttributeRow:
    setting, ids = maker.setting, Ids()
    presence = presence_of(row.type, row.condition, setting)
    present, filled = setting.implied("present(this)"), setting.implied("has_value(this)")
    own = list(maker.of_presence(presence, present, setting.implied("absent(this)")))
    if is_repeated:  # The table's other row for the attribute may allow it.
        own = [each for each in own if each.aspect != "allowed"]
    if presence.needs_value:
        own.append(maker.make("not-empty", present, filled))
    if row.items and (row.items.least > 1 or row.items.most is not None):
        most = "" if row.items.most is None else f" and count(this) <= {row.items.most}"
        count = setting.implied(f"count(this) >= {row.items.least}{most}")
        own.append(maker.make("items", filled, count))
    lists = tuple(_value_list(each, maker, ids) for each in row.value_sets)
    checks = tuple(_check(each, maker, ids) for each in row.checks)
    every = (*own, *(each.requirement for each in lists), *checks)
    more = row.items, lists, checks, row.overrides, inner, row.source
    return AttributeRow(maker.id, row.keyword, setting, row, presence, every, *more)


def _value_list(listed: model.ValueSet, maker: _Maker, ids: Ids) -> ValueList:
    setting, when = maker.setting, maker.setting.formula(listed.when)
    element = setting.schema.dictionary.get(maker.subject)
    is_pointer = element is not None and element.vr == "AT"
    constants = [
        f"tag({v})" if is_pointer and isinstance(v, str) else repr(v) for v in listed.values
    ]
    options = f"({', '.join(constants)},)"
    if listed.position:
        given, fits = f"present(this[{listed.position}])", f"this[{listed.position}] in {options}"
    else:
        given, fits = "has_value(this)", f"all(x in {options} for x in values(this))"
    name = [listed.kind, *([str(listed.position)] if listed.position else [])]
    name += [] if when.always else ["if", *_landmarks(when, constants=True)]
    requirement = Requirement(
        ids.take(maker.id, "-".join(name)),
        listed.kind,
        maker.subject,
        setting.implied(given) & when,
        setting.implied(fits if constants else "False"),
        "error" if listed.kind == "enumerated" else "note",
        provenance=Provenance(listed.origin, listed.sentence),
    )
    return ValueList(requirement, listed.values, listed.position, when)


def _check(check: model.Check, maker: _Maker, ids: Ids) -> Requirement:
    holds = maker.setting.formula(check.require)
    return replace(
        maker.make("check", maker.setting.implied("has_value(this)"), holds),
        id=ids.take(maker.id, "-".join(["check", *_landmarks(holds)])),
        provenance=Provenance(check.origin, check.sentence),
    )


def _landmarks(formula: Formula, *, constants: bool = False) -> list[str]:
    """The first other thing that a formula names. Unlike a number, it survives a new neighbour."""
    own = (n.THIS, formula.setting.this)
    nodes = list(n.walk(formula.written))
    names = [node.keyword for node in nodes if isinstance(node, n.Ref) and node.keyword not in own]
    names += [node.id for node in nodes if isinstance(node, n.Name)]
    values = [str(node.value) for node in nodes if constants and isinstance(node, n.Constant)]
    return [re.sub(r"[^A-Za-z0-9]+", "_", word)[:64] for word in names[:1] + values[:1]]
