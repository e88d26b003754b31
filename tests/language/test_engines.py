"""Each engine gives every case of this folder's YAML files its documented value."""

import re
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import pytest
import yaml

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.conditions.equivalence.atoms import Lowering
from iodc_codegen.conditions.equivalence.search import outcomes
from iodc_codegen.conditions.functions import AGGREGATORS, FUNCTIONS
from iodc_codegen.interpreter.evaluator import Evaluator, require_all
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.schema.dcmr.model import Code, ContextGroup, Dcmr, Term
from iodc_codegen.schema.model import Rule, Wildcard
from tests import tiny
from tests.proof.verdicts import top_of

SUBJECT = "PatientName"
PLAIN = ["Modality", "ImageType", "Rows", "Columns", "FrameIncrementPointer", "WindowCenter"]
SEQUENCES = {
    "IconImageSequence": ["Rows"],
    "DimensionIndexSequence": ["DimensionIndexPointer", "FunctionalGroupPointer"],
    "ViewCodeSequence": [],
}
DCMR = Dcmr(
    groups={
        "1": ContextGroup("1", "Outer", (Code("1", "SCT", "One"),), includes=("2",)),
        "2": ContextGroup("2", "Inner", (Code("2", "SCT", "Two"),)),
        "3": ContextGroup("3", "Unlisted", listed=False),
    },
    terms={"9": Term("Nine", retired=True)},
    snomed={"R-1": "1", "R-3": "3"},
)


@dataclass
class Case:
    formula: str
    data: dict
    value: bool | str
    more: dict = field(default_factory=dict)

    @property
    def within(self):
        return (self.more["in"],) if "in" in self.more else ()

    @property
    def facts(self):
        return self.more.get("facts", {})

    def dataset(self, **added):
        whole = item = _item(self.data)
        for sequence in self.within:
            item = whole[sequence][self.more["item"] - 1]
        item.update(tiny.item(**added))
        return whole

    def rules_broken(self, as_row, **added):
        findings = _compiled(self.formula, self.within, as_row)(
            self.dataset(**added), facts=self.facts, list_unknown=True
        )
        here = [self.more["item"]] if self.within else []
        return {
            each.rule
            for each in findings
            if each.keyword == SUBJECT and here in [[s.item for s in way] for way in each.places]
        }

    def analysed(self):
        analysis = Analysis(_schema(self.formula, self.within, as_row=False))
        return analysis, analysis.rules(Site("main"))[0].requirements[0].holds.node


def _item(data):
    def is_sequence(value):
        return isinstance(value, list) and isinstance(value[0], dict)

    return tiny.item(**{k: list(map(_item, v)) if is_sequence(v) else v for k, v in data.items()})


def _tables(formula, within, as_row):
    def rows(keywords, here):
        subject = tiny.row(SUBJECT, "2C", required_if=formula) if as_row else tiny.row(SUBJECT)
        return [*map(tiny.row, keywords), *([subject] if here == within else [])]

    sequences = [tiny.row(k, "3", Wildcard("any"), *rows(v, (k,))) for k, v in SEQUENCES.items()]
    tables = [
        tiny.module("main", *rows(PLAIN, ()), *sequences),
        tiny.module("extra", tiny.row("Manufacturer")),
        tiny.macro("measures", tiny.row("PixelMeasuresSequence", "3", tiny.row("SliceThickness"))),
    ]
    rules = [
        Rule("is-false", "", "", formula, SUBJECT, ("main",), within=within),
        Rule("is-true", "", "", "False", SUBJECT, ("main",), within=within, when=formula),
    ]
    uses, groups = [tiny.use("extra", "U")], [tiny.group("measures", "U")]
    return tables, {"uses": uses, "groups": groups, "rules": [] if as_row else rules}


@cache
def _compiled(formula, within, as_row):
    return tiny.validator(_schema(formula, within, as_row))


def _schema(formula, within, as_row):
    tables, parts = _tables(formula, within, as_row)
    whole = tiny.schema(*tables, **parts)
    return replace(whole, dcmr=DCMR) if "in_group" in formula else whole


def generated_condition(case):
    """Each of the three values shows in its own way, with the attribute absent or present."""
    values = {"type2c-missing": True, "not-allowed": False, "undecided": "unknown"}
    found = case.rules_broken(True) | case.rules_broken(True, **{SUBJECT: "A^B"})
    (rule,) = found & values.keys()
    return values[rule]


def generated_rule(case):
    """A rule is compiled to a test for one value alone."""
    found = case.rules_broken(False) & {"is-true", "is-false"}
    return {(): "unknown", ("is-true",): True, ("is-false",): False}[tuple(found)]


def interpreter(case):
    analysis, node = case.analysed()
    layout = Layout(analysis, analysis.schema.iods["tiny"])
    place = top_of(case.dataset(), layout)
    for sequence in case.within:
        place = place.item(sequence, case.more["item"])
    value = Evaluator(layout, case.facts).value(node, Spot(place))
    return "unknown" if value is None else value


FILES = [yaml.safe_load(path.read_text()) for path in sorted(Path(__file__).parent.glob("*.yaml"))]
CASES = [Case(*each) for file in FILES for cases in file["cases"].values() for each in cases]


def each_of(cases):
    return pytest.mark.parametrize("case", cases, ids=[each.formula for each in cases])


@pytest.mark.parametrize("engine", [generated_condition, generated_rule, interpreter])
@each_of(CASES)
def test_a_formula_has_its_documented_value(engine, case):
    assert engine(case) == case.value


@each_of([case for case in CASES if not case.more.get("by_place")])
def test_the_search_for_differences_knows_that_the_value_can_occur(case):
    analysis, node = case.analysed()
    lowered = Lowering(analysis.schema.dictionary, ["tiny"]).lower(node)
    assert (None if case.value == "unknown" else case.value,) in outcomes((lowered,), str)


def test_every_function_has_a_case():
    called = {name for case in CASES for name in re.findall(r"(\w+)\(", case.formula)}
    assert {*FUNCTIONS, *AGGREGATORS} - called == set()


def test_a_function_that_the_interpreter_lacks_is_an_error():
    with pytest.raises(NotImplementedError, match=r"lacks floor\(\)"):
        require_all([*FUNCTIONS, "floor"])
