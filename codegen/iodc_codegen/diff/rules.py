"""Compares the rules that stand outside the tables."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Difference, Effect, changed
from iodc_codegen.analysis.comparison.judge import APPLIES, Judge, Trigger, Words
from iodc_codegen.analysis.comparison.rows import broken
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.diff.changes import Action, Change
from iodc_codegen.schema import stacks
from iodc_codegen.schema.joins import stated
from iodc_codegen.schema.model import InstanceRule, Rule, Schema
from iodc_codegen.schema.traverse import iods_by_table

_Key: TypeAlias = tuple[str, str, tuple[str, ...], str, str]
"""A rule's id, keyword and sequences, then the table (empty for the top level) and the IOD."""
_Rules: TypeAlias = tuple[Rule, ...]


def rule_changes(judge: Judge) -> Iterator[Change]:
    """An IOD that gains or loses a table does so with its rules, which is no change of theirs."""
    old_users, new_users = iods_by_table(judge.old), iods_by_table(judge.new)
    users = {
        table: [iod for iod in iods if table not in old_users or iod in old_users[table]]
        for table, iods in new_users.items()
    }
    users |= {table: list(iods) for table, iods in old_users.items() if table not in new_users}
    before, after = _placed(judge.old, users), _placed(judge.new, users)
    common = judge.old.iods.keys() & judge.new.iods.keys()
    reached: dict[tuple[_Rules, _Rules], set[str]] = defaultdict(set)
    for key in before | after:
        pair = before.get(key, ()), after.get(key, ())
        if pair[0] != pair[1] and (key[4] in common or not pair[1] or pair[1][0].source):
            reached[pair].add(key[4])
    for (old, new), iods in reached.items():
        if found := _compare(judge, old, new):
            rule = (new or old)[0]
            yield Change(
                "rule",
                _action(old, new),
                rule.id,
                found.effect,
                found.details,
                found.cases,
                within=(*rule.within, rule.keyword),
                iods=tuple(sorted(iods)),
            )


def _placed(schema: Schema, users: dict[str, list[str]]) -> dict[_Key, _Rules]:
    found: dict[_Key, _Rules] = {}
    for rule in schema.rules:
        for table in rule.tables or ("",):
            for iod in users.get(table, ()) if table else rule.iods:
                if iod in rule.iods or not rule.iods:
                    key = rule.id, rule.keyword, rule.within, table, iod
                    found[key] = (*found.get(key, ()), rule)
    return found


def _compare(judge: Judge, old: _Rules, new: _Rules) -> Difference:
    details = changed(
        **{
            key: (_joined(old, key), _joined(new, key))
            for key in ("when", "require", "severity")
            if (old and new) or _joined(old or new, key) not in ("True", "error")
        }
    )
    before, after = ([rule for rule in rules if rule.severity == "error"] for rules in (old, new))
    found = judge.compare(
        _broken(judge.before, before), _broken(judge.after, after), Words("an error", "no error")
    )
    if not found:
        found = judge.compare(
            _broken(judge.before, old), _broken(judge.after, new), Words("a finding", "no finding")
        )
        if not found and _joined(old, "severity") == _joined(new, "severity"):
            return found
        found = Difference(cases=found.cases)
    return Difference(found.effect, details, found.cases if old and new else ())


def _broken(analysis: Analysis, rules: Sequence[Rule]) -> Trigger:
    """A rule is compared once for all its sites."""
    return broken((analysis.rule(rule, Site("")).requirements[0] for rule in rules), located=False)


def _joined(rules: Iterable[Rule], key: str) -> str:
    return "; ".join(dict.fromkeys(str(getattr(rule, key)) for rule in rules))


def _action(old: object, new: object) -> Action:
    return "changed" if old and new else "added" if new else "removed"


def instance_rule_changes(judge: Judge) -> Iterator[Change]:
    """Rules between instances and joins are compared as written, but for a rule's `when`."""
    old, new = judge.old, judge.new
    before, after = ({r.heading.id: _demand(r) for r in s.instance_rules} for s in (old, new))
    rules = before.keys() & after.keys()
    for demands, analysis in ((before, judge.before), (after, judge.after)):
        for each in analysis.joins:
            demands[each.id] = {"severity": each.join.heading.severity, **stated(each.join)}
    for id_ in before | after:
        was, now = before.get(id_, {}), after.get(id_, {})
        if id_ in rules:
            whens = [
                Trigger(judge.after.apart(None).formula(each["when"]).bare) for each in (was, now)
            ]
            if not judge.compare(whens[0], whens[1], APPLIES):
                was["when"] = now["when"]
        if details := changed(**{key: (was.get(key), now.get(key)) for key in was | now}):
            binds = ["error" in each.get("severity", "") for each in (was, now)]
            effect = Effect.of(stricter=binds[1], looser=binds[0])
            if was and now and [detail.aspect for detail in details] != ["severity"]:
                effect = Effect.BOTH if effect else effect
            yield Change("rule", _action(was, now), id_, effect, details if was and now else ())


def _demand(rule: InstanceRule) -> dict[str, str]:
    lists = ("group_by", "entities", "attributes", "excepted", "unless", "per")
    return {
        "severity": ", ".join(each.severity for each in rule.headings),
        "if_complete": rule.if_complete or "",
        "collect": "; ".join(f"{name}: {formula}" for name, formula in rule.collect),
        **{key: getattr(rule, key) for key in ("demand", "keyword", "within", "when")},
        **{key: ", ".join(sorted(getattr(rule, key))) for key in lists},
        **stacks.stated(rule.stacks),
    }
