"""Compares one row of a template with what it became, but not the rows nested in it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass, field, replace

from iodc_codegen.analysis.comparison.differences import Difference, Effect, changed
from iodc_codegen.analysis.comparison.judge import Words
from iodc_codegen.analysis.comparison.templates import formulas
from iodc_codegen.conditions import nodes as n
from iodc_codegen.schema.basics import ItemCount
from iodc_codegen.schema.dcmr.members import is_closed, members
from iodc_codegen.schema.dcmr.model import Choice, Dcmr, Option, RowCondition, TemplateRow, walk
from iodc_codegen.schema.dcmr_yaml.dump import show_vm

_REQUIRED = Words("required", "not required")
_FORBIDDEN = Words("forbidden", "allowed")
_BROKEN = Words("an error", "no error")
_CHOICES = ("concept", "values", "default", "units")


def stated(row: TemplateRow) -> dict[str, str]:
    """The row's lines, as a report shows them."""
    condition = row.condition or RowCondition()
    required_if = "unread" if condition.origin == "unread" else condition.required_if
    lines = {
        "relationship": "R-" * row.by_reference + row.relationship,
        "type": row.value_type,
        "include": row.include and f"{'B' if row.baseline else 'D'}TID {row.include}",
        "concept": _shown(row.concept),
        "vm": show_vm(row.vm),
        "requirement": row.requirement,
        "required_if": required_if,
        "forbidden_if": condition.forbidden_if,
        **{f"argument {name}": _shown(choice) for name, choice in row.arguments},
        **{key: _shown(getattr(row, key)) for key in _CHOICES[1:]},
        "checks": "; ".join(each.require for each in row.checks),
    }
    return {key: line for key, line in lines.items() if line not in ("", "False")}


def by_sentence(row: TemplateRow) -> Iterator[tuple[str, str]]:
    """The fingerprint of each of the row's sentences, and its formulas on one line."""
    if row.condition:
        lines = stated(row)
        parts = (f"{key}: {lines[key]}" for key in ("required_if", "forbidden_if") if key in lines)
        yield row.condition.sentence, "; ".join(parts) or "optional"
    yield from ((check.sentence, f"require: {check.require}") for check in row.checks)


def _shown(choice: Choice) -> str:
    return " or ".join(map(str, choice))


def compare_sets(old: Set[object] | None, new: Set[object] | None) -> Effect:
    """Of what is allowed. None is everything."""
    if old is None or new is None:
        return Effect.of(stricter=new is not None, looser=old is not None)
    return Effect.of(stricter=old - new, looser=new - old)


@dataclass(frozen=True)
class RowJudge:
    dcmr: Dcmr
    """Both sides are read with these groups, as what changed in a group is not the row's doing."""
    numbers: Mapping[str, str] = field(default_factory=dict)
    """The new number of each old row."""

    def compare(self, old: TemplateRow, new: TemplateRow) -> Difference:
        before, after = stated(old), stated(new)

        def told(effect: Effect, *keys: str) -> Difference:
            pairs = {key: (before.get(key), after.get(key)) for key in keys}
            details = changed(**pairs)
            return Difference(effect, details) if details else Difference()

        found = told(Effect.BOTH, "relationship", "type")
        binds = Effect.of(stricter=not new.baseline, looser=not old.baseline)
        found += told(binds, "include")
        found += told(_compare_counts(old.vm, new.vm), "vm")
        for key, was, now in _choices(old, new):
            was = tuple(map(self._renumbered, was))
            if set(was) != set(now):
                effect = compare_sets(self._allowed(was), self._allowed(now))
                is_tested = key.startswith("argument") and self._tests(new.include, key.split()[1])
                found += told(
                    Effect.BOTH if is_tested and _bare(was) != _bare(now) else effect, key
                )
        presence = self.presence(old, new)
        if presence or old.requirement != new.requirement:
            lines = told(presence.effect, "requirement", "required_if", "forbidden_if").details
            cases = presence.cases if old.condition or new.condition else ()
            found += Difference(presence.effect | _measured(old, new), lines, cases)
        else:
            found += _reworded(old.condition, new.condition)
        if checks := self.checks(old, new):
            found += told(checks.effect, "checks")
        return found

    def presence(self, old: TemplateRow, new: TemplateRow) -> Difference:
        return self._formulas(formulas.required, old, new, _REQUIRED) + self._formulas(
            formulas.forbidden, old, new, _FORBIDDEN
        )

    def checks(self, old: TemplateRow, new: TemplateRow) -> Difference:
        return self._formulas(formulas.broken, old, new, _BROKEN)

    def _formulas(
        self, of: Callable[[TemplateRow], n.Node], old: TemplateRow, new: TemplateRow, words: Words
    ) -> Difference:
        return formulas.compare_formulas(formulas.renumbered(of(old), self.numbers), of(new), words)

    def _renumbered(self, option: Option) -> Option:
        if option.kind == "row":
            return replace(option, name=self.numbers.get(option.name, option.name))
        return option

    def _allowed(self, choice: Choice) -> set[object] | None:
        """A parameter, and the value of a row, stand for codes of their own."""
        found: set[object] = set()
        for option in choice:
            if option.kind == "DCID" and is_closed(self.dcmr.groups, option.name):
                found |= members(self.dcmr.groups, [option.name])
            elif option.kind in ("DT", "BCID", "DCID"):
                return None
            else:
                found.add(option.code.key if option.code else option)
        return found or None

    def _tests(self, id_: str, parameter: str) -> bool:
        """Whether a condition of the template asks about the parameter."""
        template = self.dcmr.templates.get(id_)
        conditions = (row.condition for _, row in walk(template.rows if template else ()))
        return any(e and f'("{parameter}"' in e.required_if + e.forbidden_if for e in conditions)


def same_rows(left: TemplateRow, right: TemplateRow) -> bool:
    """With the rows nested in them, and but for Code Meanings and the wording of formulas."""
    judge = RowJudge(Dcmr())
    return (
        _frame(left) == _frame(right)
        and all(_bare(was) == _bare(now) for _, was, now in _choices(left, right))
        and not (judge.presence(left, right) or judge.checks(left, right))
        and all(map(same_rows, left.rows, right.rows))
    )


def _reworded(old: RowCondition | None, new: RowCondition | None) -> Difference:
    """Two sentences that nobody has read cannot be called the same."""
    if old and new and "unread" in (old.origin, new.origin):
        return Difference(details=changed(unread_sentence=(old.sentence, new.sentence)))
    return Difference()


def _frame(row: TemplateRow) -> tuple[object, ...]:
    kind = row.relationship, row.by_reference, row.value_type, row.include, row.baseline
    return row.number, row.requirement, row.vm, len(row.rows), *kind


def _bare(choice: Choice) -> set[object]:
    return {(each.kind, each.code.key if each.code else each.name) for each in choice}


def _choices(old: TemplateRow, new: TemplateRow) -> Iterator[tuple[str, Choice, Choice]]:
    yield from ((key, getattr(old, key), getattr(new, key)) for key in _CHOICES)
    before, after = dict(old.arguments), dict(new.arguments)
    for name in before | after:
        yield f"argument {name}", before.get(name, ()), after.get(name, ())


def _compare_counts(old: ItemCount, new: ItemCount) -> Effect:
    was, now = (float("inf") if each.most is None else each.most for each in (old, new))
    return Effect.of(
        stricter=new.least > old.least or now < was, looser=new.least < old.least or now > was
    )


def _measured(old: TemplateRow, new: TemplateRow) -> Effect:
    """A NUM of M or MC may lack its value only for a failure (PS3.16 6.1.7.1)."""
    was, now = (row.value_type == "NUM" and row.requirement in ("M", "MC") for row in (old, new))
    return Effect.of(stricter=now and not was, looser=was and not now)
