"""For each demand of a row, content that keeps it and content that breaks it."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice

from iodc_codegen.conditions import content
from iodc_codegen.conditions import nodes as n
from iodc_codegen.examples.templates.draft import ContentDraft
from iodc_codegen.examples.templates.repair import settle
from iodc_codegen.examples.templates.search import NOT_TRUE, TRUE, Goal, Search, presence
from iodc_codegen.interpreter.templates.audit import CODES, TARGET, TEXTS
from iodc_codegen.interpreter.templates.formulas import At, Formulas
from iodc_codegen.interpreter.templates.tree import all_items
from iodc_codegen.schema.dcmr.model import RELATIONSHIPS, Code, by_number
from tests.proof.content import likeness
from tests.proof.content.checking import errors, findings
from tests.proof.content.hosts import Hosts

REPORTED = "reported"
NAMESAKE = "reported for another row with the same concept name"
ELSEWHERE = "an error is reported, but for a row that looks alike"
DOUBTED = "a warning is given, as another row can take the item"
SOLE = "it is the only item of its template, which is then not there"
UNDECIDED = "the condition is never known to hold"
MAY_BE_EMPTY = "the included template may be empty"
BASELINE = "another template may stand in for a Baseline one"
ROOT = "the row is the root of a report"
OPEN = "no template gives the row a closed set of codes, or a relationship"
ALONE = "it is the only row of its level, or excludes the others"
ALIKE = "another row can take the item, or one above it"
EXTENSION = "without a concept name of its own, the item is an extension"
REPEATS = "its template, or the rows that it includes, may repeat"
UNBUILT = "no content was found"
OUTCOMES = (
    *(REPORTED, NAMESAKE, ELSEWHERE, DOUBTED, ALIKE, EXTENSION, REPEATS, MAY_BE_EMPTY, SOLE),
    *(BASELINE, UNDECIDED, ROOT, ALONE, OPEN, UNBUILT),
)
"""Of a row's outcomes in several templates, the earliest counts."""

_FOREIGN = Code("1", "99IODC", "Foreign")
_MOST_WAYS = 4
_MOST_TRIES = 3


class WrongError(Exception):
    """The generated code and the interpreter disagree."""


@dataclass
class Results:
    outcomes: dict = field(default_factory=lambda: defaultdict(list))
    """The requirements by their outcome."""
    wrong: list = field(default_factory=list)


def prove(stock, tids=()):
    """Of these templates, or of all."""
    prover, results = Prover(stock), Results()
    for tid in tids or by_number(stock.schema.dcmr.templates):
        prover.prove(tid, results)
    return results


class Prover:
    def __init__(self, stock):
        self.stock = stock
        self.hosts = Hosts(stock)
        self._drafts = {}
        self._needy = set()
        """The templates that have sound content only within another."""

    def prove(self, tid, results):
        for row in self.stock.templates.rows(tid).values():
            for aspect, attempt, suits in self._demands(tid, row):
                id_ = f"{row.id}/{aspect}"
                try:
                    outcome = self._outcome(self._routes(tid, row, aspect, suits), attempt)
                    results.outcomes[outcome].append(id_)
                except WrongError as error:
                    results.wrong.append(f"{id_}: {error}")

    def _routes(self, tid, row, aspect, suits):
        """A row whose concept name is a parameter is first tried where that is one code."""
        routes = partial(self.hosts.routes, tid, row.source.number)
        is_passed = any(option.kind == "parameter" for option in row.source.concept)
        if is_passed and aspect in ("type", "relationship"):
            yield from islice(routes(lambda e: likeness.has_own_name(e) and (suits or bool)(e)), 2)
        yield from routes(suits)

    def _demands(self, tid, row):
        source = row.source
        if row.required != n.FALSE:
            yield "required", Trial.required, None
        if row.forbidden != n.FALSE:
            yield "allowed", Trial.allowed, None
        if source.vm.most is not None or source.vm.least > 1:
            yield "count", Trial.count, None
        if self.stock.schema.dcmr.templates[tid].ordered:
            yield "order", Trial.order, None
        if not source.include:
            yield "type", Trial.value_type, None
            yield "relationship", Trial.relationship, lambda slot: slot.relationship
        for aspect in ("value", "units"):
            if aspect in row.aspects:
                is_closed = partial(self._is_closed, CODES[aspect])
                yield aspect, partial(Trial.code, aspect=aspect), is_closed
        for check in row.checks:
            if check.sentence:  # A written rule has its cases in tests/ledger.
                yield check.name, partial(Trial.check, check=check), None

    def _is_closed(self, keyword, slot):
        if any(option.kind == "row" for option in slot.choice(keyword)):
            return True
        return not Formulas(self.stock.index, slot.invocation).allows(slot, keyword, _FOREIGN)

    def _draft(self, tid):
        if tid not in self._drafts:
            draft = self._drafts[tid] = ContentDraft(self.stock, tid)
            if settle(draft):
                self._needy.add(tid)
        return self._drafts[tid]

    def _outcome(self, routes, attempt):
        outcomes = []
        for route in routes:
            draft = self._draft(route[0][0])
            mark = len(draft.trail)
            if route[0][0] in self._needy:
                outcomes.append(UNBUILT)
                continue
            try:
                slot = next(draft.enter(draft.top, route), None)
                outcomes.append(attempt(Trial(draft, slot)) if slot else UNBUILT)
            finally:
                draft.undo(mark)
            if outcomes[-1] in (REPORTED, UNDECIDED, ROOT, BASELINE):
                return outcomes[-1]
            if len(outcomes) - outcomes.count(UNBUILT) == _MOST_TRIES:
                break
        return min(outcomes, key=OUTCOMES.index, default=OPEN)


class Trial:
    """One row in one place. Each method returns an outcome, or raises `WrongError`."""

    def __init__(self, draft, slot):
        self.draft = draft
        self.slot = slot
        self.row = slot.row
        self.is_root = draft.top.template.root and slot in draft.top.slots

    def required(self):
        draft, slot = self.draft, self.slot
        if self.is_root or slot.source.baseline or not _can_be(self.row.required, True):
            return ROOT if self.is_root else BASELINE if slot.source.baseline else UNDECIDED
        outcome = UNBUILT
        holds = Goal(self.row.required, TRUE, At(slot))
        # Some conditions hold only while the row is absent, as where two items are due.
        for _ in chain(self._kept(presence(slot), holds), self._kept(presence(slot))):
            for _ in islice(self._removed(holds), _MOST_WAYS):
                if slot.source.include and draft.audit.may_be_empty(slot):
                    outcome = MAY_BE_EMPTY
                elif slot.invocation.slot and not slot.invocation.items():
                    outcome = SOLE
                elif self._is_broken("required"):
                    return self._judged({*self._others("required"), *self._within("required")})
        if slot.source.include and draft.audit.may_be_empty(slot):
            return MAY_BE_EMPTY
        return outcome

    def _removed(self, holds):
        for _ in self.draft.clear([self.slot]):
            yield from Search(self.draft).reach([holds, presence(self.slot, False)])

    def allowed(self):
        draft, slot = self.draft, self.slot
        if not _can_be(self.row.forbidden, True):
            return UNDECIDED
        holds = Goal(self.row.forbidden, TRUE, At(slot))
        for _ in self._kept(holds, presence(slot, False)):
            for _ in islice(draft.add(slot), _MOST_WAYS):
                goals = [holds, presence(slot)]
                left = settle(draft, goals, lambda fault: fault.aspect == "allowed")
                if not left and self._is_broken("allowed"):
                    return self._judged(self._others("allowed"))
        return UNBUILT

    def count(self):
        draft, slot, vm = self.draft, self.slot, self.slot.source.vm
        if self.is_root or slot.source.baseline:
            return ROOT if self.is_root else BASELINE
        for _ in self._kept(presence(slot)):
            if vm.most is None:
                next(draft.keep(slot, slot.members[: vm.least - 1]))
            for _ in range(len(slot.occurrences()), vm.most + 1 if vm.most else 0):
                next((each for each in draft.add(slot) if _has_items(each)), None)
            settle(draft, [presence(slot)], lambda fault: fault.aspect not in ("required", TARGET))
            if self._is_broken("count"):
                return self._judged({*self._within("count"), *self._within("allowed")})
        return UNBUILT

    def order(self):
        draft, slot = self.draft, self.slot
        level = (slot.parent if self.row.above else slot.invocation).slots
        level = [each for each in level if each.invocation is slot.invocation]
        level = [each for each in level if each.source.number not in self.row.excludes]
        place, outcome = level.index(slot), UNBUILT if level[1:] else ALONE
        others = sorted(
            set(level) - {slot},
            key=lambda e: (e.row.forbidden != n.FALSE, abs(level.index(e) - place), e.row.id),
        )
        for other in others[:_MOST_WAYS]:
            mark = len(draft.trail)
            for _ in islice(self._kept(presence(slot), presence(other)), 1):
                first, second = sorted((slot, other), key=level.index)
                arrange = partial(_exchanged, first.items(), second.items())
                named = {*self._within("order"), *Trial(draft, other)._within("order")}
                outcome = min(outcome, self._judged(named, arrange, other), key=OUTCOMES.index)
            draft.undo(mark)
            if outcome == REPORTED:
                break
        return ROOT if self.is_root else outcome

    def value_type(self):
        if self.slot.source.by_reference:
            return self._changed("type", self._retargeted)
        kinds = [e for e in ("TEXT", "DATE", "TIME") if e != self.slot.source.value_type]
        return self._changed("type", partial(self._unlike, "ValueType", kinds))

    def relationship(self):
        # Any item may have further concept modifiers (PS3.16 6.2.4).
        others = [e for e in RELATIONSHIPS if e not in (self.slot.relationship, "HAS CONCEPT MOD")]
        return self._changed("relationship", partial(self._unlike, "RelationshipType", others))

    def code(self, aspect):
        def change(item):
            for keyword in set(TEXTS).intersection(item.data):
                return self.draft.put(item, keyword, ("2.25.99",))
            return self.draft.put(item.target or item, CODES[aspect], (_FOREIGN,))

        return self._changed(aspect, change)

    def check(self, check):
        broken = n.And((check.when, n.Not(check.require)))
        if not _can_be(broken, True):
            return UNDECIDED

        def change(item):
            yield from Search(self.draft).reach([Goal(broken, TRUE, At(self.slot, item))])
            yield from self._retargeted(item, alike=True) if item.target else ()

        return self._changed(check.name, change)

    def _changed(self, aspect, change):
        if self.is_root and aspect in ("type", "relationship"):
            return ROOT
        for _ in self._kept(presence(self.slot)):
            for _ in change(self.slot.items()[0]):
                if self._is_broken(aspect):
                    return self._judged({f"{self.row.id}/{aspect}"}, aspect=aspect)
        return UNBUILT

    def _unlike(self, keyword, values, item):
        """With a value that no other row has for the item, if there is one."""
        for value in values:
            for _ in self.draft.put(item, keyword, (value,)):
                if value == values[-1] or not likeness.has_rival(self.draft, item):
                    yield

    def _retargeted(self, item, alike=False):
        kind = item.target.data["ValueType"]
        for other in all_items(self.draft.top):
            if not other.target and (other.data["ValueType"] == kind) is alike:
                yield from self.draft.refer(item, other)

    def _kept(self, *goals):
        """Makes sound content that meets the goals, in which the generated code finds no error."""
        draft, slot = self.draft, self.slot
        around = list(slot.outward())[1:]
        goals = (*goals, *map(presence, around))
        there = [goal.at.slot for goal in goals if goal == presence(goal.at.slot)]
        allowed = [Goal(each.row.forbidden, NOT_TRUE, At(each)) for each in there]
        goals = (*(each for each in allowed if each.formula != n.FALSE), *goals)
        start = len(draft.trail)
        for _ in islice(Search(draft).reach(goals), _MOST_WAYS):
            mark = len(draft.trail)
            if not settle(draft, goals, _is_no_error):
                if found := errors(findings(draft)):
                    raise WrongError(f"sound content in TID {draft.top.template.id} has {found}")
                yield
            draft.undo(mark)
        draft.undo(start)

    def _is_broken(self, aspect):
        return any(fault.aspect == aspect for fault in self.draft.audit.of_slot(self.slot))

    def _others(self, aspect):
        """The same fault in the rows of its XOR or at-least-one set."""
        formula = self.row.required if aspect == "required" else self.row.forbidden
        numbers = {each for call in content.calls(formula, "row") for each in content.texts(call)}
        ids = {self.row.id, *(f"tid/{self.slot.invocation.template.id}/{e}" for e in numbers)}
        return {str(e) for e in self.draft.audit.faults() if e.slot.row.id in ids} | {
            f"{each.row.id}/{aspect}" for each in (self.slot, *self.slot.includers())
        }

    def _within(self, aspect):
        """The same fault in the row, and in the outermost rows that it includes."""
        leaves = likeness.leaves(self.draft, self.slot)
        rows = {each.row.id for leaf in leaves for each in (leaf, *leaf.includers())}
        return {f"{each}/{aspect}" for each in (self.row.id, *rows)}

    def _judged(self, named, arrange=list, other=None, aspect=""):
        draft, entries = self.draft, findings(self.draft, arrange)
        if named & errors(entries):
            return REPORTED
        slots = [self.slot, other] if other else [self.slot]
        alike = (e for item in self.slot.items() for e in likeness.namesakes(draft, item))
        if aspect and errors(entries) & {f"{each.row.id}/{aspect}" for each in alike}:
            return NAMESAKE
        if any(likeness.is_in_doubt(draft, slot) for slot in slots):
            return ELSEWHERE if errors(entries) else DOUBTED if entries else ALIKE
        items = [item for slot in slots for item in slot.items()]
        if aspect in ("", "type", "relationship") and not all(
            likeness.has_own_name(item.slot) for item in items
        ):
            return EXTENSION
        if not aspect and any(map(self._repeats, items)):
            return REPEATS
        found = [f"{each.rule.severity} {each.requirement}" for each in entries]
        raise WrongError(f"broken content in TID {draft.top.template.id} has {found}")

    def _repeats(self, item):
        """Whether the item may as well be one of a further invocation, or of an earlier one."""
        rows = [item.slot, *item.slot.includers()]
        place = rows.index(self.slot) if self.slot in rows else len(rows)
        around = rows[place + 1 :] + (rows[:place] if self._is_broken("count") else [])
        return any(each.source.vm.most != 1 for each in around)


def _is_no_error(fault):
    return any(e.name == fault.aspect and e.severity != "error" for e in fault.slot.row.checks)


def _has_items(member):
    return not hasattr(member, "template") or member.items()


def _exchanged(first, second, items):
    """The items of one row before those of an earlier row."""
    if first[0] not in items:
        return items
    rest = [each for each in items if each not in second]
    place = rest.index(first[0])
    return [*rest[:place], *second, *rest[place:]]


def _can_be(node, verdict):
    match node:
        case n.Truth(value):
            return value is verdict
        case n.Not(operand):
            return _can_be(operand, not verdict)
        case n.And(operands) | n.Or(operands):
            needs = all if isinstance(node, n.And) is verdict else any
            return needs(_can_be(each, verdict) for each in operands)
    return True
