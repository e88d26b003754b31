"""Gives each form of condition in grammar.lark its formula."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from lark import Token, Transformer, v_args

from iodc_codegen.english.formula import (
    TRUE,
    UNKNOWN,
    DeclinedError,
    Formula,
    compare,
    join,
    negate,
)
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.english.subjects import Subject
from iodc_codegen.english.vocabulary import Vocabulary

Predicate: TypeAlias = Callable[[Subject], Formula]
Bound: TypeAlias = tuple[str, str]
"""An operator and a number."""
_ORDINALS = ("first", "second", "third", "fourth")


@dataclass(frozen=True)
class Joint:
    operator: str
    marked: bool


@dataclass(frozen=True)
class Subjects:
    members: tuple[Subject, ...]
    operator: str = "and"
    either: bool = False


def connect(parts: Sequence[Formula], joints: Sequence[Joint]) -> Formula:
    """Splits at the marked joints, or else at all. Declines if "and" and "or" compete."""
    if not joints:
        return parts[0]
    cuts = [at for at, joint in enumerate(joints) if joint.marked] or list(range(len(joints)))
    operators = {joints[at].operator for at in cuts}
    if len(operators) > 1:
        raise DeclinedError
    spans = zip([0, *(at + 1 for at in cuts)], [*cuts, len(joints)], strict=True)
    return join(operators.pop(), (connect(parts[a : b + 1], joints[a:b]) for a, b in spans))


def _for_some(subject: Subject, predicate: Predicate, items: str) -> Formula:
    return Formula(f"any({predicate(replace(subject, scope='x')).text} for x in {items})")


@v_args(inline=True)
class Clauses(Transformer[Token, Any]):
    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__(visit_tokens=False)
        self._vocabulary = vocabulary
        self._last: Subject | None = None
        self._joints_in_prose: set[str] = set()
        self.slips: list[str] = []

    def condition(self, *children: Any) -> Formula:
        joints = children[1::2]
        if any(not j.marked and self._joints_in_prose - {j.operator} for j in joints):
            raise DeclinedError
        return connect(children[::2], joints)

    def joint(self, *words: Token) -> Joint:
        return Joint("and" if "and" in words else "or", len(words) > 1)

    def prose(self, text: Token) -> Formula:
        self._joints_in_prose |= {"and", "or"} & set(text.split())
        clause = fingerprint(text, {})
        if clause in self._vocabulary.facts:
            return Formula(f"fact({self._vocabulary.facts[clause]})")
        self.slips.append(f'no fact lists the clause {clause}, "{text}"')
        return UNKNOWN

    def said_of(self, subjects: Subjects, predicate: Predicate) -> Formula:
        self._last = subjects.members[-1]
        parts = [predicate(each) for each in subjects.members]
        # "A or B is not present" is written both for "one is missing" and for "both are".
        negative = any(word in parts[0].text for word in ("absent(", "!=", "not "))
        if subjects.operator == "or" and negative and not subjects.either:
            raise DeclinedError
        return join(subjects.operator, parts)

    def said_of_same(self, position: Token, predicate: Predicate) -> Formula:
        if self._last is None or self._last.position is None:
            raise DeclinedError
        return predicate(replace(self._last, position=int(position)))

    def in_some_item(self, subject: Subject, predicate: Predicate, sequence: Subject) -> Formula:
        return _for_some(subject, predicate, str(sequence))

    def in_some_frame(self, subject: Subject, predicate: Predicate) -> Formula:
        return _for_some(subject, predicate, "frames")

    def in_some_group(self, subject: Subject, _: Token, predicate: Predicate) -> Formula:
        return _for_some(subject, predicate, "frames")

    def one_item_is(self, _: None, subject: Subject, codes: list[Token]) -> Formula:
        return subject.is_one_of(codes)

    def referenced_class(self, named: Subject, uids: list[Token]) -> Formula:
        if named != self.sop_class():
            raise DeclinedError
        return self.attribute("ReferencedSOPClassUID").is_one_of(uids)

    def neither(self, *children: Any) -> Formula:
        *subjects, predicate = children
        return join("and", (negate(predicate(each)) for each in subjects))

    def some_present(self, _: None, *subjects: Subject) -> Formula:
        return join("or", (each.call("present") for each in subjects))

    def excepted(self, rule: Formula, exception: Formula) -> Formula:
        # After "A or B", the exception may be to both or to B alone.
        if rule.operator == "or":
            raise DeclinedError
        return join("and", [rule, negate(exception)])

    def valued(self, subjects: Subjects) -> Formula:
        return self.said_of(subjects, self.has_value())

    def items_bound(self, subject: Subject, bound: Bound) -> Formula:
        return compare(f"count({subject})", *bound)

    def bound_items(self, bound: Bound, subject: Subject) -> Formula:
        return self.items_bound(subject, bound)

    def some_private(self, least: Token, subject: Subject) -> Formula:
        self.single(least)
        return subject.call("is_private")

    def has_item(self, subject: Subject, codes: list[Token]) -> Formula:
        return subject.is_one_of(codes)

    def always(self) -> Formula:
        return TRUE

    def same(self, child: Any) -> Any:
        return child

    def opposite(self, formula: Formula) -> Formula:
        return negate(formula)

    def single(self, number: Token) -> None:
        if number != "1":
            raise DeclinedError

    def first_item(self, *tokens: Token) -> Formula:
        if tokens[:-1] not in ((), ("0",)) or self.attribute(tokens[-1]).element.vr != "SQ":
            raise DeclinedError
        return compare("item_number()", "==", "1")

    def module(self, id: Token) -> Formula:
        return Formula(f"module_present({id})")

    def group(self, id: Token) -> Formula:
        return Formula(f"group_present({id})")

    def modules(self, *formulas: Formula) -> Formula:
        return join("or", formulas)

    groups = modules

    def iods(self, *ids: Token) -> Formula:
        return Formula(f"iod({', '.join(ids)})")

    def sop_class(self) -> Subject:
        return self.attribute("SOPClassUID")

    def subjects(self, subject: Subject) -> Subjects:
        return Subjects((subject,))

    def any_subject(self, *subjects: Subject) -> Subjects:
        return Subjects(subjects, "or")

    def either_subject(self, *subjects: Subject) -> Subjects:
        return Subjects(subjects, "or", either=True)

    def every_subject(self, *subjects: Subject) -> Subjects:
        return Subjects(subjects, "and")

    def subject(self, *children: Subject | Token | str) -> Subject:
        subject = next(each for each in children if isinstance(each, Subject))
        for child in children:
            if isinstance(child, Token):
                subject = replace(subject, position=int(child))
            elif isinstance(child, str):
                subject = replace(subject, scope=child)
        return subject

    def attribute(self, keyword: str) -> Subject:
        if keyword not in self._vocabulary.dictionary:
            raise DeclinedError
        return Subject(self._vocabulary.dictionary[keyword], str(keyword))

    def ordinal(self, word: Token) -> Token:
        return Token("NUMERAL", str(_ORDINALS.index(word) + 1))

    def frame_scope(self) -> str:
        return "frame"

    def top_scope(self, *_: Token) -> str:
        return "top"

    def nearest_scope(self, _: Token) -> str:
        """The sequence may be any that encloses the row, as for a bare keyword."""
        return ""

    def item_scope(self) -> str:
        return "item"

    def parent_scope(self, *_: Token) -> str:
        return "parent"

    def predicates(self, *children: Any) -> Predicate:
        def formula(subject: Subject) -> Formula:
            parts: list[Formula] = [each(subject) for each in children[::2]]
            joints = children[1::2]
            # "is present and equals X": a comparison with an absent attribute is false anyway.
            if [j.operator for j in joints] == ["and"] and parts[0] == subject.call("present"):
                implied = (f"{subject} == ", f"{subject} in ", f"{subject} > ", "has_value(")
                if parts[1].text.startswith(implied):
                    return parts[1]
            return connect(parts, joints)

        return formula

    def present(self, scope: str = "") -> Predicate:
        return lambda s: replace(s, scope=scope or s.scope).call("present")

    def absent(self, scope: str = "") -> Predicate:
        return lambda s: replace(s, scope=scope or s.scope).call("absent")

    def absent_from_both(self, *scopes: str) -> Predicate:
        return lambda s: join("and", (self.absent(scope)(s) for scope in scopes))

    def has_value(self, length: str = "0") -> Predicate:
        return self._of_length(length, "has_value")

    def empty(self, length: str = "0") -> Predicate:
        return self._of_length(length, "empty")

    def _of_length(self, length: str, function: str) -> Predicate:
        if length != "0":
            raise DeclinedError
        return lambda s: s.call(function)

    def one_of(self, *children: Any) -> Predicate:
        return lambda s: s.is_one_of(children[-1])

    def absent_or(self, values: Sequence[Token]) -> Predicate:
        return lambda s: join("or", [s.call("absent"), s.is_one_of(values)])

    def none_of(self, values: Sequence[Token]) -> Predicate:
        return lambda s: s.is_none_of(values)

    def none_of_each(self, *values: Token) -> Predicate:
        return self.none_of(values)

    def present_none_of(self, values: list[Token]) -> Predicate:
        return lambda s: join("and", [s.call("present"), s.is_none_of(values)])

    def non_zero(self) -> Predicate:
        return self.bounded(("!=", "0"))

    def bounded(self, bound: Bound) -> Predicate:
        def formula(subject: Subject) -> Formula:
            # "Does not exceed" speaks of all Values, and a comparison of any one.
            if bound[0] == "<=" and not subject.is_single:
                raise DeclinedError
            return compare(subject.number(), *bound)

        return formula

    def between(self, low: Token, high: Token) -> Predicate:
        """Both ends count."""
        return self.within((">=", str(low)), ("<=", str(high)))

    def within(self, low: Bound, high: Bound) -> Predicate:
        if (low[0][0], high[0][0]) != (">", "<") or float(low[1]) > float(high[1]):
            raise DeclinedError

        def formula(subject: Subject) -> Formula:
            # One Value could pass the lower end, and another the upper.
            if not subject.is_single:
                raise DeclinedError
            return join("and", (compare(subject.number(), *end) for end in (low, high)))

        return formula

    def value_bound(self, bound: Bound) -> Predicate:
        return lambda s: compare(s.count(), *bound)

    def item_bound(self, bound: Bound | Token) -> Predicate:
        limit = ("==", str(bound)) if isinstance(bound, Token) else bound
        return lambda s: self.items_bound(s, limit)

    def several(self) -> Predicate:
        return self.item_bound((">", "1"))

    def private(self) -> Predicate:
        return lambda s: s.call("is_private")

    def changes(self) -> Predicate:
        # Two items of a sequence are not compared.
        return lambda s: UNKNOWN if s.element.vr == "SQ" else s.call("changes")

    def values(self, *tokens: Token) -> list[Token]:
        return list(tokens)

    def above(self, number: str = "0") -> Bound:
        return ">", str(number)

    def not_below(self, number: Token) -> Bound:
        return ">=", str(number)

    def below(self, number: Token) -> Bound:
        return "<", str(number)

    def not_above(self, number: Token) -> Bound:
        return "<=", str(number)
