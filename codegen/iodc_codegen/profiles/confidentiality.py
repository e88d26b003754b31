"""Turns the tables of PS3.15 Annex E into rules that hold anywhere (docs/deidentified.md)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from iodc.codes.library import OLD_SNOMED
from iodc_codegen.patches.formulas import formula_fault
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.profiles.ids import check_id
from iodc_codegen.profiles.needs import Need, needs_of, where
from iodc_codegen.schema import confidentiality as tables
from iodc_codegen.schema.confidentiality import PRIVATE, Actions, Confidentiality
from iodc_codegen.schema.confidentiality_yaml import load_confidentiality
from iodc_codegen.schema.definitions import Definitions
from iodc_codegen.schema.load import schema_folder
from iodc_codegen.schema.model import AT_HAND, GeneralRule, Rule, Severity
from iodc_codegen.schema.yaml_reader import Node

SAFE_LIST = "Safe Private Attribute"
_ATTRIBUTES, _CONCEPTS = "PS3.15 Table E.1-1", "PS3.15 Table E.3.4-1"
_CONCEPT_NAME = "ConceptNameCodeSequence"


class _Kind(NamedTuple):
    id: str
    severity: Severity
    summary: str
    require: str


_KEPT = _Kind(
    "deid-not-removed", "error", "An attribute that must be removed is there", "not has_value(this)"
)
_EMPTIED = _Kind(
    "deid-emptied", "error", "An attribute that must be removed is only emptied", "not empty(this)"
)
_NEEDLESS = _Kind(
    "deid-not-needed",
    "warning",
    "An empty attribute is there that may stay only where the IOD needs it",
    "not empty(this)",
)
_NO_DUMMY = _Kind(
    "deid-no-dummy", "warning", "An attribute is empty that is to get a value", "not empty(this)"
)
_PRIVATE = _Kind("deid-private", "error", "A private attribute must be removed", "False")
_CONTENT = _Kind("deid-content", "error", "A content item that must be removed is there", "False")
_REVIEW = _Kind(
    "deid-review",
    "note",
    "Only a person can tell whether these hold dummies or clean values; --show-values shows them",
    "not has_value(this)",
)


class _Demand(NamedTuple):
    kind: _Kind
    message: str
    when: str


@dataclass(frozen=True)
class _Options:
    formulas: Mapping[str, str]

    def any_of(self, actions: Actions, *giving: str) -> str:
        return " or ".join(self.formulas[each] for each in actions.under(*giving)) or "False"

    def none_of(self, actions: Actions, *giving: str) -> str:
        return _not(self.any_of(actions, *giving))


def lay(draft: Draft, node: Node, let: Definitions) -> None:
    """`node` has, for some options, the formula under which each is in force."""
    given = node.fields((), tables.OPTIONS)
    formulas = {option: f"({let.formula(each)})" for option, each in given.items()}
    for option, formula in formulas.items():
        if fault := formula_fault(formula, draft.schema, None):
            raise given[option].error(f"in {option!r}: {fault}")
    options = _Options(dict.fromkeys(tables.OPTIONS, "False") | formulas)
    annex = draft.schema.confidentiality
    if not annex.attributes:  # A standard that an earlier release imported.
        annex = load_confidentiality(schema_folder() / "standard")
    _list_safe_attributes(draft, annex)
    made = [*_on_attributes(draft, annex, options), *_on_content(draft, annex, options)]
    for kind in {demand.kind for demand, *_ in made}:
        check_id(draft, kind.id, kind.severity, node)
    names = tuple(let.formulas.items())
    for (kind, message, when), keyword, tags in made:
        section = _CONCEPTS if kind is _CONTENT else _ATTRIBUTES
        rule = Rule(kind.id, message, section, kind.require, keyword, iods=draft.iods, when=when)
        rule = replace(rule, severity=kind.severity, summary=kind.summary, definitions=names)
        rule = replace(rule, place=node.place, source=draft.source)
        draft.add_general(GeneralRule(rule, tuple(tags), kind is _REVIEW, hides_values=True))


def _list_safe_attributes(draft: Draft, annex: Confidentiality) -> None:
    safe = annex.safe_private.items()
    names = tuple(f"{tables.shown_tag(tag)} {creator}" for creator, tags in safe for tag in tags)
    draft.schema = replace(draft.schema, terms={**draft.schema.terms, "PS3.15": {SAFE_LIST: names}})


def _on_attributes(
    draft: Draft, annex: Confidentiality, options: _Options
) -> Iterator[tuple[_Demand, str, Sequence[str]]]:
    """Rows that come to the same demand share one rule."""
    keywords = {e.tag: e.keyword for e in draft.schema.dictionary.values() if not e.creator}
    needs = needs_of(draft.analysis, {keywords.get(row.tag, "") for row in annex.attributes})
    tags: dict[_Demand, list[str]] = defaultdict(list)
    for row in annex.attributes:
        if row.tag == PRIVATE:
            message = "is private, and must be removed"
            demands = [_Demand(_PRIVATE, message, options.none_of(row.actions, "K", "C"))]
        else:
            demands = [*_demands(row.actions, needs.get(keywords.get(row.tag, ""), ()), options)]
        for demand in demands:
            tags[demand].append(row.tag)
    return ((each, AT_HAND.keyword, its) for each, its in tags.items() if each.when != "False")


def _demands(actions: Actions, needs: Sequence[Need], options: _Options) -> Iterator[_Demand]:
    action, is_basic = actions.basic, options.none_of(actions, "K", "C")
    may_hold = "True"
    if action.startswith("X"):
        required = [need for need in needs if need.type != "3"]
        may_stay = may_hold = f"not iod_known() or {where(needs, required)}"
        message = f"must be removed, as the IOD does not need it here (action {action})"
        emptied = _NEEDLESS, f"is empty, and the IOD does not need it here (action {action})"
        if action == "X":
            # The table offers no dummy, but removal must not break the IOD either.
            required = [need for need in required if not need.is_optional]
            may_stay = where(needs, required)
            may_hold = where(needs, [need for need in required if need.type.startswith("1")])
            message = "must be removed (action X)"
            emptied = _EMPTIED, "is empty, but must be removed (action X)"
            if may_stay != may_hold:
                to_empty = "must be emptied, or removed if the IOD can do without it (action X)"
                yield _Demand(_KEPT, to_empty, _all(is_basic, may_stay, _not(may_hold)))
        yield _Demand(_KEPT, message, _all(is_basic, _not(may_stay)))
        yield _Demand(*emptied, _all(is_basic, _not(may_stay)))
    elif action in ("D", "U"):
        # One of Type 2 may have had no value to replace.
        may_be_empty = where(needs, [need for need in needs if need.type.startswith("2")])
        message = f"is empty, but is to get a value (action {action})"
        yield _Demand(_NO_DUMMY, message, _all(is_basic, _not(may_be_empty)))
    as_dummy = _all(options.none_of(actions, "K"), may_hold)
    reviewed = [each for each in (options.any_of(actions, "C"), as_dummy) if each != "False"]
    yield _Demand(_REVIEW, "has a value", " or ".join(reviewed) or "False")


def _on_content(
    draft: Draft, annex: Confidentiality, options: _Options
) -> Iterator[tuple[_Demand, str, Sequence[str]]]:
    """Without the option, the actions on the enclosing sequences decide."""
    is_cleaned = options.formulas["clean_structured_content"]
    retired = defaultdict(list)
    for old, code in draft.schema.dcmr.snomed.items():
        retired[code].append(old)
    codes: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for concept in (each for each in annex.concepts if each.actions.basic == "X"):
        by_scheme = codes[concept.type, options.none_of(concept.actions, "K", "C")]
        by_scheme[concept.scheme].append(concept.value)
        if concept.scheme == "SCT" and concept.value in retired:
            for scheme in sorted(OLD_SNOMED):
                by_scheme[scheme] += retired[concept.value]
    for (type_, is_basic), by_scheme in codes.items():
        is_listed = f"any({' or '.join(_is_code(by_scheme))} for k in this)"
        when = _all(f"ValueType == {type_!r}", is_cleaned, is_basic, is_listed)
        message = f"names a {type_} content item that must be removed (action X)"
        if when != "False":
            tag = draft.schema.dictionary[_CONCEPT_NAME].tag
            yield _Demand(_CONTENT, message, when), _CONCEPT_NAME, (tag,)


def _is_code(by_scheme: Mapping[str, Sequence[str]]) -> Iterable[str]:
    return (
        f"k.CodingSchemeDesignator == {scheme!r} and k.CodeValue in {tuple(values)!r}"
        for scheme, values in by_scheme.items()
    )


def _not(formula: str) -> str:
    return {"True": "False", "False": "True"}.get(formula, f"not ({formula})")


def _all(*formulas: str) -> str:
    open_ = [each for each in formulas if each != "True"]
    if "False" in open_ or len(open_) < 2:
        return "False" if "False" in open_ else next(iter(open_), "True")
    return " and ".join(f"({each})" for each in open_)
