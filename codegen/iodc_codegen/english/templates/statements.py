"""What IF, IFF, XOR and their like demand and forbid (PS3.16 6.1.7, 6.1.8)."""

from __future__ import annotations

import re
from dataclasses import dataclass

from iodc_codegen.english.formula import FALSE, UNKNOWN, DeclinedError, Formula, join, negate
from iodc_codegen.english.templates.clauses import Clauses, RowList, opposite, some_row
from iodc_codegen.english.templates.parser import meaning, parses
from iodc_codegen.english.templates.setting import PlacedRow, Setting


@dataclass(frozen=True)
class Effect:
    """The item is required where every `demands` holds, and forbidden where some `forbids` does."""

    demands: tuple[Formula, ...] = ()
    forbids: tuple[Formula, ...] = ()
    allows: tuple[Formula, ...] = ()
    """These demand nothing, but no demand holds without them."""
    of_alternatives: bool = False


def read_effect(setting: Setting, own: PlacedRow) -> tuple[Formula, Formula]:
    """When the item is required, and when it is forbidden."""
    builder = _Statements(setting, own)
    result: tuple[Formula, Formula] = meaning("condition", _text(setting, own), builder)
    return result


def _text(setting: Setting, own: PlacedRow) -> str:
    """One line, without the concept names that follow the numbers of rows."""

    def bare(match: re.Match[str]) -> str:
        template = match["tid"] or own.template
        row = setting.rows(template).get(match["row"]) if template in setting.templates else None
        for option in row.row.concept if row else ():
            name = f" {option.code.meaning.lower()} " if option.code else None
            if name and match["rest"].lower().startswith(name):
                return match[0].removesuffix(match["rest"]) + match["rest"][len(name) - 1 :]
        return match[0]

    text = re.sub(r"¶ (AND|OR) ¶", r"\1", " ¶ ".join(own.cells.condition))
    return re.sub(
        r"(?:TID (?P<tid>\w+) )?Row (?P<row>\w+)(?P<rest>(?: (?!Row|TID)\w+)+ )", bare, text
    )


class _Statements(Clauses):
    @property
    def _is_mandatory(self) -> bool:
        return self.own.row.requirement == "MC"

    def condition(self, *sentences: Effect) -> tuple[Formula, Formula]:
        if sum(bool(each.demands) and not each.of_alternatives for each in sentences) > 1:
            raise DeclinedError("must both conditions hold, or one of them?")
        whole = self.sentence(*sentences)
        if self._is_mandatory and not whole.demands:
            raise DeclinedError("an MC row that nothing requires")
        required = join("and", (*whole.demands, *whole.allows)) if self._is_mandatory else FALSE
        return required, join("or", whole.forbids)

    def sentence(self, *parts: Effect) -> Effect:
        return Effect(
            tuple(each for part in parts for each in part.demands),
            tuple(each for part in parts for each in part.forbids),
            tuple(each for part in parts for each in part.allows),
            all(part.of_alternatives for part in parts),
        )

    def exclusive(self, rows: RowList) -> Effect:
        others = self._others(rows)
        if any(self.rows[each].row.requirement == "M" for each in others):
            raise DeclinedError("it excludes a row that is always there")
        for number, row in self.rows.items():
            if number not in (*others, self.own.row.number) and self._is_excluded_by(row):
                raise DeclinedError(f"row {number} is an alternative that the list lacks")
        return Effect((negate(some_row(others)),), (some_row(others),), of_alternatives=True)

    def _is_excluded_by(self, other: PlacedRow) -> bool:
        if other.above != self.own.above:
            return False
        return any(
            any(each.scan_values(lambda token: token == self.own.row.number))
            for tree in parses("condition", _text(self.setting, other))
            for each in tree.find_data("exclusive")
        )

    def at_least_one(self, rows: RowList) -> Effect:
        if self.own.row.number not in rows.numbers:
            raise DeclinedError("the list lacks the row itself")
        return self._shall(Effect((negate(some_row(self._others(rows))),), of_alternatives=True))

    def _others(self, rows: RowList) -> tuple[str, ...]:
        others = tuple(each for each in rows.numbers if each != self.own.row.number)
        if not others:
            raise DeclinedError("it names only its own row")
        return self.beside(others)

    def if_(self, test: Formula) -> Effect:
        return Effect((test,), () if self._is_mandatory else self.may_if(test).forbids)

    def iff(self, test: Formula) -> Effect:
        return Effect((test,), (opposite(test),))

    def shall_if(self, test: Formula) -> Effect:
        return self._shall(Effect((test,)))

    def shall_iff(self, test: Formula) -> Effect:
        """Also "only if": the type MC adds that the item is there when the condition holds."""
        return self._shall(self.iff(test))

    def shall_unless(self, test: Formula) -> Effect:
        return self.shall_if(opposite(test))

    def _shall(self, effect: Effect) -> Effect:
        if not self._is_mandatory:
            raise DeclinedError("the words demand what the type UC leaves to the user")
        return effect

    def may_if(self, test: Formula) -> Effect:
        return Effect(forbids=(join("and", [opposite(test), UNKNOWN]),))

    def may_iff(self, test: Formula) -> Effect:
        return Effect(forbids=(opposite(test),), allows=(test,))

    def never_if(self, test: Formula) -> Effect:
        return self.may_iff(opposite(test))
