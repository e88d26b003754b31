"""Reads the four kinds of text that the tables of PS3.3 hold."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

from iodc_codegen.english import bearing, sentences
from iodc_codegen.english.constraints import Constraint
from iodc_codegen.english.formula import FALSE, TRUE, UNKNOWN, Formula, join, negate
from iodc_codegen.english.ground import Ground
from iodc_codegen.english.parser import Parser
from iodc_codegen.english.results import (
    IncludeText,
    ListTitle,
    Passage,
    PassageKind,
    RowText,
    Side,
    UsageText,
)
from iodc_codegen.english.sentences import GAP
from iodc_codegen.english.statements import Override, PresenceClause, Role
from iodc_codegen.english.vocabulary import Vocabulary
from iodc_codegen.schema.model import AttributeType, Check, Condition, ItemCount, Origin, Usage, Use
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.traverse import formulas_of

_USAGE = re.compile(r"\s*([MCU])\b[\s\u2013-]*")
_USAGES: dict[str, Usage] = {"M": "M", "C": "C", "U": "U"}
_MAY_DEMAND = re.compile(r"(?i)\bshall\b|\bitems? (?:is|are|may)\b|^overriding")
_INCLUDE_CONDITION = re.compile(r"if |(?:Required|Include) (?:if|when) ")
_IF = re.compile(r"(?i)\b(?:if|when)\b")
_ONLY = re.compile(r"(?i)\bonly,? (?:if|when|required|mandatory)\b|\bnot (?:required|mandatory)")
_ALLOWED = re.compile(r"(?i)may be present otherwise")
_LIST_KIND = re.compile(r"(?i)(?:value \d+ )?(?:(enumerated) value|defined term)(?!s for bit\b)")


class Reader:
    """Make one for each edition: it remembers the sentences that it has parsed."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._sections = vocabulary.sections
        self._dictionary = vocabulary.dictionary
        self._descriptions = vocabulary.descriptions
        self._parser = Parser(vocabulary)

    def row(self, keyword: str, type: AttributeType, paragraphs: Sequence[str]) -> RowText:
        """Read an attribute's description."""
        every = sentences.split(paragraphs)
        conditional = type.endswith("C")
        about = self._about(every, keyword) if conditional else list(filter(bearing.is_ban, every))
        others = [each for each in every if each not in about]
        row = self._demands(keyword, others)
        if not conditional:
            row = replace(row, unheeded=tuple(filter(bearing.rules_on_presence, others)))
        if not conditional and not about:
            return row
        condition, passage = self._condition("condition", about, every, conditional=conditional)
        return replace(row, condition=condition, passages=(passage, *row.passages))

    def about_presence(self, keyword: str, paragraphs: Sequence[str]) -> list[str]:
        """The sentences that make up the condition, if the attribute has one."""
        return self._about(sentences.split(paragraphs), keyword)

    def constraints(self, sentence: str, ground: Ground) -> list[Constraint]:
        """Read a sentence that is no part of a row's keys. None if it is declined."""
        return self._parser.constraints(sentence, ground)

    def fingerprint(self, sentence: str) -> str:
        return sentences.fingerprint(sentence, self._sections)

    def use_of(self, sentence: str, subject: str, passages: Sequence[Passage], kind: str) -> Use:
        """What reading a row made of one of its sentences."""
        if kind in ("module", "group") and (letter := _USAGE.match(sentence)):
            sentence = sentence[letter.end() :]
        for each in passages if sentence else ():
            if each.kind == "check" and each.text == sentence:
                return "check"
            if each.kind != "check" and f". {sentence}. " in f". {each.text}. ":
                return "permission" if _ALLOWED.fullmatch(sentence) else "condition"
        if kind == "group" and self._parser.parse("side", sentence).meaning:
            return "side"
        if kind == "row" and _MAY_DEMAND.search(sentence):
            meaning = self._parser.parse("demand", sentence, subject).meaning
            if isinstance(meaning, ItemCount | Override):
                return "items" if isinstance(meaning, ItemCount) else "override"
        return ""

    def include(self, paragraphs: Sequence[str]) -> IncludeText:
        """Read what follows the table's name in an include row, then its description cell."""
        every = sentences.split(paragraphs)
        retyped = (self._parser.parse("retyping", e).meaning for e in every if "Type" in e)
        types = tuple(filter(None, retyped))
        # A macro's rows apply or do not, so a bare permission changes nothing.
        about = [e for e in self._about(every, first="within") if not _ALLOWED.fullmatch(e)]
        if not about:
            return IncludeText(types=types)
        condition, passage = self._condition("include", about, about)
        return IncludeText(condition, (passage,), types)

    def usage(self, paragraphs: Sequence[str], *, group: bool = False) -> UsageText | None:
        """Read a module's or functional group's usage cell. None if it has no M, C or U."""
        letter = _USAGE.match(paragraphs[0]) if paragraphs else None
        if letter is None:
            return None
        usage = _USAGES[letter[1]]
        side: Side = "either"
        about = []
        every = sentences.split([paragraphs[0][letter.end() :], *paragraphs[1:]])
        for sentence in every:
            if stated := self._parser.parse("side", sentence).meaning:
                side = stated
            elif not sentence.lower().startswith("see") or self._about([sentence], first="within"):
                about.append(sentence)
        if usage != "C" and not self._about(about, first="after"):
            return UsageText(usage, side=side)
        # PS3.3 A.1.3.2 forbids a module whose condition is not met, but no such functional group.
        otherwise = UNKNOWN if group else FALSE
        condition, passage = self._condition(
            "usage", about, every, conditional=usage == "C", otherwise=otherwise
        )
        return UsageText(usage, condition, side, (passage,))

    def list_title(self, keyword: str, title: str) -> ListTitle:
        """Read the title of a list of values in, or referred to by, an attribute's description."""
        text = " ".join(sentences.split([title]))
        kind = _LIST_KIND.match(text)
        if kind is None:
            return ListTitle(None)
        parsed = self._parser.parse("title", text, keyword)
        read: ListTitle = parsed.meaning or ListTitle(
            "enumerated" if kind[1] else "defined", when=UNKNOWN.text, origin=_declined(text)
        )
        if read.when == TRUE.text:  # There is no formula whose origin anybody could doubt.
            return replace(read, origin="written")
        digest = sentences.fingerprint(text, self._sections)
        result = read.when if parsed.meaning else ""
        passage = Passage("value_list", text, digest, read.origin, result, parsed.slips)
        return replace(read, sentence=digest, passages=(passage,))

    def _about(
        self, every: list[str], keyword: str = "", *, first: bearing.Stand = "opening"
    ) -> list[str]:
        """The sentences that the condition must account for."""
        element = self._dictionary.get(keyword)
        about, stand = [], first
        for each in every:
            if bearing.states_presence(each) or (not keyword and _INCLUDE_CONDITION.match(each)):
                about.append(each)
                stand = "after"
            elif (
                bearing.may_bear(each, stand, element.name if element else "")
                and sentences.fingerprint(each, self._sections) not in self._descriptions
                and not (keyword and self._gives_demand(each, keyword))
            ):
                about.append(each)
            stand = "within" if stand == "opening" else stand
        return about

    def _gives_demand(self, sentence: str, keyword: str) -> bool:
        """A demand for one or more Items in some case gives no check, and may mean presence."""
        meaning = self._parser.parse("demand", sentence, keyword).meaning
        return bool(meaning) and (meaning != TRUE or not _IF.search(sentence))

    def _condition(
        self,
        kind: PassageKind,
        about: list[str],
        every: list[str],
        *,
        conditional: bool = True,
        otherwise: Formula = FALSE,
    ) -> tuple[Condition, Passage]:
        text = ". ".join(about)
        digest = sentences.fingerprint(text, self._sections) if about else ""
        gap = conditional and any(GAP in each for each in every)
        # A permission that is cut short is covered by `gap`.
        whole = [each for each in about if not (GAP in each and each.startswith("May"))]
        parsed = [self._parser.parse("presence", each) for each in whole]
        slips = tuple(dict.fromkeys(slip for each in parsed for slip in each.slips))
        slips += tuple(
            f'the sentence {sentences.fingerprint(each, self._sections)}, "{each}", may bear on '
            "presence; if it does not, list it in descriptions.yaml"
            for each, read in zip(whole, parsed, strict=True)
            if read.meaning is None and kind == "condition" and not bearing.states_presence(each)
        )
        meanings = [each.meaning for each in parsed]
        condition = _combine(meanings, conditional, otherwise, gap)
        if _compete(whole, meanings):
            condition = None
        if condition is None:
            formulas = (
                ("unknown", "unknown", "False") if conditional else ("False", "True", "unknown")
            )
            condition = Condition(*formulas, digest, _declined(" ".join(whole)), gap)
            return condition, Passage(kind, text, digest, condition.origin, "", slips)
        condition = replace(condition, sentence=digest, origin="grammar", gap=gap)
        return condition, Passage(kind, text, digest, "grammar", _one_line(condition), slips)

    def _demands(self, keyword: str, candidates: list[str]) -> RowText:
        row = RowText()
        for sentence in filter(_MAY_DEMAND.search, candidates):
            parsed = self._parser.parse("demand", sentence, keyword)
            match parsed.meaning:
                case ItemCount() as count:
                    row = replace(row, items=_widest(count, row.items or count))
                case Override(table):
                    row = replace(row, overrides=(*row.overrides, table))
                case Formula(text) if text != TRUE.text:
                    digest = sentences.fingerprint(sentence, self._sections)
                    passage = Passage("check", sentence, digest, "grammar", text, parsed.slips)
                    checks = (*row.checks, Check(text, digest, "grammar"))
                    row = replace(row, checks=checks, passages=(*row.passages, passage))
        return row


def _declined(text: str) -> Origin:
    return "missing" if GAP in text or not text else "unread"


def _compete(texts: list[str], meanings: list[object]) -> bool:
    """A second demand may narrow the first if one says "only", or take back an exemption."""
    roles = [each.role if isinstance(each, PresenceClause) else "" for each in meanings]
    demands = [at for at, role in enumerate(roles) if role == "required"]
    return len(demands) > 1 and (
        any(_ONLY.search(texts[at]) for at in demands) or "exempt" in roles[: demands[-1]]
    )


def _combine(
    stated: list[PresenceClause | list[PresenceClause] | None],
    conditional: bool,
    otherwise: Formula,
    gap: bool,
) -> Condition | None:
    by_role: dict[str, list[Formula]] = {role: [] for role in get_args(Role)}
    for each in stated:
        if each is None:
            return None
        for presence in each if isinstance(each, list) else [each]:
            by_role[presence.role].append(presence.formula)
    required, exempt, allowed, forbidden = by_role.values()
    if conditional != bool(required) or (exempt and not conditional):
        return None
    demand = join("or", required)
    allowed = [*(allowed or [otherwise]), UNKNOWN if gap else FALSE] if conditional else [TRUE]
    if exempt:  # What need not be there still may be.
        allowed.append(demand)
        demand = join("and", [demand, *map(negate, exempt)])
    return Condition(demand.text, join("or", allowed).text, join("or", forbidden).text)


def _widest(one: ItemCount, other: ItemCount) -> ItemCount:
    most = None if one.most is None or other.most is None else max(one.most, other.most)
    return ItemCount(min(one.least, other.least), most)


def _one_line(condition: Condition) -> str:
    formulas = dict(zip(FORMULA_KEYS, formulas_of(condition), strict=True))
    return "; ".join(f"{key}: {text}" for key, text in formulas.items() if text != FALSE.text)
