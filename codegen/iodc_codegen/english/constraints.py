"""Gives each form in constraints.lark its rule: what must hold, where, and in what words."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from lark import Token, v_args

from iodc_codegen.english.clauses import Bound, Clauses
from iodc_codegen.english.formula import TRUE, DeclinedError, Formula, compare, join, negate
from iodc_codegen.english.ground import Ground, Way
from iodc_codegen.english.subjects import Subject
from iodc_codegen.english.vocabulary import Vocabulary

_BOUNDS = {"<": "less than", "<=": "at most", ">": "above", ">=": "at least"}
_SIZES = {"pairs": 2, "triplets": 3}
_WHOLE = ("IS", "SL", "SS", "SV", "UL", "US", "UV")


@dataclass(frozen=True)
class Constraint:
    id: str
    keyword: str
    within: Way
    when: Formula
    require: Formula
    message: str


@dataclass(frozen=True)
class Target:
    """What a sentence rules on: an attribute, one of its Values, or its number of items."""

    subject: Subject
    within: Way
    is_count: bool = False

    def __str__(self) -> str:
        position = f" Value {self.subject.position}" if self.subject.position else ""
        return f"{'the number of items in ' * self.is_count}{self.subject.name}{position}"

    def compared(self, operator: str, right: str) -> Formula:
        """Of every Value."""
        if self.is_count:
            return compare(self.subject.count(), operator, right)
        if self.subject.is_single:
            return compare(self.subject.number(), operator, right)
        return Formula(f"all(v {operator} {right} for v in values({self.subject.number()}))")

    def must(self, id_: str, require: Formula, words: str, *also: Formula) -> Constraint:
        when = join("and", [self.subject.call("has_value"), *also])
        id_ = "value-count" if self.is_count else id_
        return Constraint(
            id_, self.subject.name, self.within, when, require, f"{self} must {words}"
        )


Test: TypeAlias = Callable[[Target], Constraint]


@v_args(inline=True)
class Constraints(Clauses):
    """A sentence comes out as one Constraint, or as a list of them."""

    def __init__(self, vocabulary: Vocabulary, ground: Ground) -> None:
        super().__init__(vocabulary)
        self._ground = ground

    def ruling_if(self, ruling: Constraint, premise: Formula) -> Constraint:
        when = join("and", [ruling.when, premise])
        return replace(ruling, when=when, message=f"{ruling.message} in this case")

    def if_ruling(self, premise: Formula, ruling: Constraint) -> Constraint:
        return self.ruling_if(ruling, premise)

    # ---- What is ruled on

    def own(self) -> Target:
        return Target(self.attribute(self._ground.keyword), self._ground.within)

    def own_position(self, position: Token, *_: Token) -> Target:
        return self._at(self.own(), position)

    def named(self, subject: Subject, *rest: Token | Subject) -> Target:
        holder = next((each.name for each in rest if isinstance(each, Subject)), "")
        target = Target(subject, self._ground.way_to(subject.name, holder))
        positions = (each for each in rest if isinstance(each, Token) and each.type == "NUMERAL")
        return next((self._at(target, each) for each in positions), target)

    def named_position(self, position: Token, subject: Subject) -> Target:
        return self.named(subject, position)

    def holder(self, sequence: Subject) -> Subject:
        return sequence

    def _at(self, target: Target, position: Token) -> Target:
        if target.subject.element.vm == "1" or target.subject.element.vr == "SQ":
            raise DeclinedError
        return replace(target, subject=replace(target.subject, position=int(position)))

    def _beside(self, target: Target, other: Subject) -> Subject:
        if other.name == target.subject.name or not self._ground.sees(target.within, other.name):
            raise DeclinedError
        return other

    # ---- Values

    def held(self, target: Target, test: Test) -> Constraint:
        return test(target)

    def fixed(self, values: Sequence[Token]) -> Test:
        def test(target: Target) -> Constraint:
            subject, words = target.subject, _options(values)
            if target.is_count:
                counts = (target.compared("==", str(int(each))) for each in values)
                return target.must("", join("or", counts), f"be {words}")
            if subject.element.vr == "SQ":
                return target.must("code-fixed", subject.is_one_of(values), f"hold {words}")
            if not subject.is_single:
                raise DeclinedError
            return target.must("value-fixed", subject.is_one_of(values), f"be {words}")

        return self._of_iod(test)

    def barred_values(self, values: Sequence[Token]) -> Test:
        def test(target: Target) -> Constraint:
            if target.is_count:
                raise DeclinedError
            require = target.subject.is_none_of(values)
            return target.must("value-fixed", require, f"not be {_options(values)}")

        return self._of_iod(test)

    def one_bound(self, *bounds: Bound) -> Test:
        words = " and ".join(f"{_BOUNDS[operator]} {limit}" for operator, limit in bounds)
        return self._of_iod(
            lambda t: t.must(
                "value-range", join("and", (t.compared(*each) for each in bounds)), f"be {words}"
            )
        )

    two_bounds = one_bound

    def range_of(self, low: Token, high: Token) -> Test:
        if float(low) > float(high):
            raise DeclinedError
        return self.one_bound((">=", low), ("<=", high))

    def not_negative(self) -> Test:
        return self.one_bound((">=", "0"))

    def not_under(self, limit: Token) -> Test:
        return self.one_bound((">=", limit))

    def not_over(self, limit: Token) -> Test:
        return self.one_bound(("<=", limit))

    def _of_iod(self, test: Test) -> Test:
        def renamed(target: Target) -> Constraint:
            found = test(target)
            if not self._ground.is_iod or found.id == "value-count":
                return found
            return replace(found, id="iod-value", message=f"{found.message} in this IOD")

        return renamed

    def not_there(self) -> Test:
        def test(target: Target) -> Constraint:
            # A row's own presence is its condition's business.
            if target.is_count or target.subject.position or self._ground.keyword:
                raise DeclinedError
            found = target.must("attribute-barred", target.subject.call("absent"), "be absent")
            return replace(found, when=TRUE)

        return test

    def not_empty(self, length: str = "0") -> Test:
        def test(target: Target) -> Constraint:
            if target.is_count or length != "0":
                raise DeclinedError
            require = negate(target.subject.call("empty"))
            return replace(target.must("attribute-demanded", require, "not be empty"), when=TRUE)

        return test

    def one_value(self) -> Test:
        return lambda t: t.must(
            "value-count", compare(t.subject.count(), "==", "1"), "have one Value"
        )

    # ---- Agreement between attributes

    def agrees(self, other: Subject) -> Test:
        return self._related("==", other, "equal")

    def differs(self, other: Subject) -> Test:
        return self._related("!=", other, "differ from")

    def at_most(self, other: Subject) -> Test:
        return self._related("<=", other, "be at most")

    def at_least(self, other: Subject) -> Test:
        return self._related(">=", other, "be at least")

    def less(self, other: Subject) -> Test:
        return self._related("<", other, "be less than")

    def greater(self, other: Subject) -> Test:
        return self._related(">", other, "be above")

    def falls_short(self, offset: Token, other: Subject) -> Test:
        return self._related("==", other, f"be {offset} less than", f" - {int(offset)}")

    def _related(self, operator: str, other: Subject, words: str, offset: str = "") -> Test:
        def test(target: Target) -> Constraint:
            own, right = target.subject, self._beside(target, other)
            is_equality = operator in ("==", "!=")
            if target.is_count or offset or not is_equality or own.element.vr in _WHOLE:
                if not right.is_single or (is_equality and right.element.vr not in _WHOLE):
                    raise DeclinedError
                require = target.compared(operator, right.number() + offset)
            elif own.is_numeric or own.position or own.element.vr != right.element.vr:
                raise DeclinedError  # Real numbers need a tolerance, which is a person's to state.
            else:
                require = compare(f"whole({own})", operator, f"whole({right})")
            return target.must("values-disagree", require, f"{words} {right}")

        return test

    # ---- Counts

    def counted_items(self, sequence: Subject, test: Test) -> Constraint:
        if sequence.element.vr != "SQ":
            raise DeclinedError
        return test(replace(self.named(sequence), is_count=True))

    def unit(self, word: Token) -> tuple[int, int]:
        return _SIZES.get(word, 1), 0

    def multiple(self, term: Token, added: str = "0") -> tuple[int, int]:
        if not (times := re.fullmatch(r"([1-9]?)N", term)):
            raise DeclinedError
        return int(times[1] or 1), int(added)

    def count_is(self, size: tuple[int, int], *rest: Any) -> Constraint:
        own, (times, added) = self.own(), size
        number = self._beside(own, rest[-1])
        if rest[:-1] not in ((), ("N",)) or not number.is_single:
            raise DeclinedError
        wanted = f"{times} * " * (times > 1) + number.number() + f" + {added}" * bool(added)
        things = "items" if own.subject.element.vr == "SQ" else "Values"
        require = compare(own.subject.count(), "==", wanted)
        return own.must("value-count", require, f"have {wanted} {things}")

    def same_count(self, target: Target, other: Subject) -> Constraint:
        require = compare(target.subject.count(), "==", self._beside(target, other).count())
        words = f"have as many Values as {other}"
        return target.must("value-count", require, words, other.call("has_value"))

    def items_follow(self, _: None, other: Subject) -> Constraint:
        own = self.own()
        require = compare(own.subject.count(), "==", self._beside(own, other).count())
        several = compare(own.subject.count(), ">", "1"), other.call("has_value")
        return own.must(
            "value-count", require, f"have one item for each Value of {other}", *several
        )

    def counts_items(self, sequence: Subject) -> Constraint:
        return self.counts_units((1, 0), sequence)

    def counts_units(self, size: tuple[int, int], counted: Subject) -> Constraint:
        own, times = self.own(), size[0]
        if own.within != self._ground.way_to(counted.name):
            raise DeclinedError
        number = f"{times} * " * (times > 1) + own.subject.number()
        require = compare(counted.count(), "==", number)
        return own.must(
            "value-count", require, f"count what {counted} holds", counted.call("present")
        )

    # ---- Order and uniqueness

    def increasing(self) -> Constraint:
        own = self.own()
        return own.must("value-order", Formula(f"increasing({own.subject.number()})"), "increase")

    def not_falling(self) -> Constraint:
        """The standard says "increasing" also where a Value may repeat."""
        own = self.own()
        name = own.subject.number()
        step = f"value_at({name}, i - 1) <= value_at({name}, i)"
        require = Formula(f"all({step} for i in positions({name}) if i > 1)")
        return own.must("value-order", require, "not decrease")

    def no_repeats(self, _: None) -> Constraint:
        own = self.own()
        require = Formula(f"unique(v for v in values({own.subject}))")
        return own.must("value-form", require, "not repeat a Value")

    def distinct(self, target: Target, *named: Subject | Token) -> Constraint:
        *outer, sequence = self._in_sequence(target, *named)
        key = target.subject
        if not key.is_single or key.element.vr == "SQ":
            raise DeclinedError
        require = Formula(f"unique({replace(key, scope='x')} for x in {sequence})")
        message = f"two items have the same {target}"
        return Constraint("item-key-repeated", sequence, tuple(outer), TRUE, require, message)

    def noun(self, *words: Token) -> Token:
        return Token("OTHER", "".join(words).lower())

    def distinct_within(self, target: Target, whole: Token) -> Constraint:
        """If the whole is the item that has the attribute, the other items are no part of it."""
        if self._in_sequence(target)[-1].lower().endswith(f"{whole}sequence"):
            raise DeclinedError
        return self.distinct(target)

    def distinct_named(self, key: Subject) -> Constraint:
        return self.distinct(self.named(key))

    def distinct_in(self, target: Target, one: Token, *named: Subject) -> Constraint:
        self.single(one)
        return self.distinct(target, *named)

    def numbered(self, target: Target, start: Token, *_: None) -> Constraint:
        self._in_sequence(target)
        offset = {"0": " - 1", "1": ""}.get(start)
        if offset is None or not target.subject.is_single:
            raise DeclinedError
        require = target.compared("==", f"item_number(){offset}")
        return target.must("item-number", require, f"count up from {start}")

    def numbered_from(self, target: Target, _: None, start: Token) -> Constraint:
        return self.numbered(target, start)

    def numbered_own(self, *words: Token) -> Constraint:
        return self.numbered(self.own(), next(e for e in words if e.type == "NUMERAL"))

    def end(self, word: Token) -> str:
        return "first" if word == "first" else "last"

    def at_end(self, target: Target, end: str, sequence: Subject, test: Test) -> Constraint:
        self._in_sequence(target, sequence)
        found = test(target)
        is_there = compare("item_number()", "==", "1" if end == "first" else "item_count()")
        when = join("and", [is_there, found.when])
        return replace(found, when=when, message=f"{found.message} in the {end} item")

    def _in_sequence(self, target: Target, *named: Subject | Token) -> Way:
        """The way to the target, which must end in the sequence if the sentence names one."""
        names = {each.name for each in named if isinstance(each, Subject)}
        if not target.within or names - {target.within[-1]}:
            raise DeclinedError
        return target.within

    # ---- References

    def refers(self, target: Target, key: Subject, sequence: Subject) -> Constraint:
        own = target.subject
        is_alike = own.is_numeric == key.is_numeric and "SQ" not in (own.element.vr, key.element.vr)
        is_listed = self._ground.lists(target.within, sequence.name, key.name)
        if not (is_alike and key.is_single and is_listed):
            raise DeclinedError
        sought = replace(own, scope="item") if own.is_single else "v"
        found = f"any(x.{key} == {sought} for x in {sequence})"
        require = Formula(found if own.is_single else f"all({found} for v in values({own}))")
        words = f"be the {key} of an item of {sequence}"
        return target.must("item-reference", require, words, sequence.call("has_value"))

    def referring(self, *children: Any) -> Constraint:
        return self.refers(self.own(), *(each for each in children if isinstance(each, Subject)))

    def referring_into(self, *children: Any) -> Constraint:
        return self.referring(*reversed(children))

    # ---- Modules

    def barred_modules(self, *children: Formula | Token) -> list[Constraint]:
        calls = (each.text for each in children if isinstance(each, Formula))
        modules = [each.removeprefix("module_present(").removesuffix(")") for each in calls]
        return [self._barred(module, *self._ground.proofs_of(module)) for module in modules]

    def _barred(self, module: str, first: str, *others: str) -> Constraint:
        require = join("and", (Formula(f"absent(item.{each})") for each in (first, *others)))
        message = f"this IOD bars the {self._vocabulary.modules[module]} Module"
        return Constraint("attribute-barred", first, (), TRUE, require, message)


def _options(values: Sequence[Token]) -> str:
    words = [f"({e.replace(' ', ', ')})" if e.type == "CODE" else str(e) for e in values]
    if any(brace in each for each in words for brace in "{}"):
        raise DeclinedError
    return " or ".join(filter(None, (", ".join(words[:-1]), words[-1])))
