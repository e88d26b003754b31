"""Compares the rules on templates' rows, and where PS3.3 invokes templates."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Effect, changed
from iodc_codegen.analysis.comparison.judge import Words
from iodc_codegen.analysis.comparison.templates.formulas import compare_formulas, parsed
from iodc_codegen.conditions import nodes as n
from iodc_codegen.diff.changes import Action, Change
from iodc_codegen.diff.dcmr.reach import Reach
from iodc_codegen.schema.dcmr.model import Dcmr, TemplateRule, by_number

_Demand: TypeAlias = tuple[frozenset[str], bool]
"""The templates of which one must fit, and whether they bind."""
_NO_DEMAND: _Demand = frozenset(), False


def rule_changes(old: Dcmr, new: Dcmr, reach: Reach) -> Iterator[Change]:
    before, after = _by_name(old.rules), _by_name(new.rules)
    for key in before | after:
        were, are = before.get(key, []), after.get(key, [])
        if were == are:
            continue
        errors = [[each for each in side if each.severity == "error"] for side in (were, are)]
        found = compare_formulas(
            _broken(errors[0]), _broken(errors[1]), Words("an error", "no error")
        )
        lesser = compare_formulas(_broken(were), _broken(are), Words("a finding", "no finding"))
        if found or lesser or _joined(were, "severity") != _joined(are, "severity"):
            details = changed(
                **{
                    field: (_joined(were, field), _joined(are, field))
                    for field in ("when", "require", "severity")
                    if (were and are) or _joined(were or are, field) not in ("True", "error")
                }
            )
            template, row, name = key
            yield Change(
                "template rule",
                _action(were, are),
                name,
                found.effect,
                details,
                (found or lesser).cases if were and are else (),
                table=f"TID {template}",
                within=(f"row {row}",),
                iods=reach.of_template(template),
            )


def _by_name(rules: Sequence[TemplateRule]) -> dict[tuple[str, str, str], list[TemplateRule]]:
    found: dict[tuple[str, str, str], list[TemplateRule]] = {}
    for rule in rules:
        found.setdefault((rule.template, rule.row, rule.name), []).append(rule)
    return found


def _broken(rules: Sequence[TemplateRule]) -> n.Node:
    return n.disjunction(
        *(
            n.conjunction(parsed(e.when, e.place), n.negation(parsed(e.require, e.place)))
            for e in rules
        )
    )


def _joined(rules: Sequence[TemplateRule], key: str) -> str:
    return "; ".join(dict.fromkeys(getattr(rule, key) for rule in rules))


def _action(old: object, new: object) -> Action:
    return "changed" if old and new else "added" if new else "removed"


def use_changes(before: Analysis, after: Analysis) -> Iterator[Change]:
    """By what each IOD invokes. One that gains or loses a table does so with its uses."""
    old, new = before.schema, after.schema
    if old.dcmr.uses == new.dcmr.uses:
        return
    reached: dict[tuple[tuple[str, ...], _Demand, _Demand], list[str]] = defaultdict(list)
    same = set(old.dcmr.uses) & set(new.dcmr.uses)
    for id_ in sorted(old.iods.keys() & new.iods.keys()):
        were, are = (
            {(e.way, e.use.source): e.use for e in side.template_uses.of_iod(side.schema.iods[id_])}
            for side in (before, after)
        )
        for way, source in were | are:
            uses = were.get((way, source)), are.get((way, source))
            was, now = ((frozenset(e.templates), e.binds) if e else _NO_DEMAND for e in uses)
            if was != now and (all(uses) or same.isdisjoint(uses)):
                reached[way, was, now].append(id_)
    for (way, (was_named, bound), (named, binds)), iods in reached.items():
        effect = Effect.of(
            stricter=binds and (not bound or was_named - named),
            looser=bound and (not binds or named - was_named),
        )
        details = changed(
            template=(_tids(was_named), _tids(named)),
            binds=(was_named and str(bound).lower(), named and str(binds).lower()),
        )
        action, subject = _action(was_named, named), _tids(named or was_named)
        yield Change("template use", action, subject, effect, details, within=way, iods=tuple(iods))


def _tids(ids: frozenset[str]) -> str:
    return " or ".join(f"TID {id_}" for id_ in by_number(ids))
