"""Generated code against the interpreter, for random formulas in each kind of place."""

import random
from dataclasses import replace

import pytest
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis import strategies as st

from iodc_codegen.analysis import Analysis
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.schema.model import Check, Rule
from tests import tiny
from tests.proof import formulas as f
from tests.proof.verdicts import expected, reported

# The attributes whose rows hold the formulas. No formula looks at them.
SUBJECTS = ["StudyID", "AccessionNumber", "StationName", "ConvolutionKernel", "FilterType", "KVP"]
DATA_SETS = 12


def tables_with(formulas):
    """Each formula stands at the top level, in an item, in a nested item and in a group."""
    first, second, third, fourth = formulas
    plain = [tiny.row(keyword) for keyword in (*f.PLAIN, f.CODES)]
    judged = [
        tiny.row(SUBJECTS[0], "2C", required_if=first),
        tiny.row(SUBJECTS[1], "2C", required_if=second, otherwise=third),
        tiny.row(SUBJECTS[2], "2C", required_if=third, otherwise="True"),
        tiny.row(SUBJECTS[3], "3", forbidden_if=fourth),
        tiny.row(SUBJECTS[4], "3", checks=(Check(fourth),)),
    ]
    inner = tiny.row(f.INNER, "3", *plain[1::2], *judged)
    main = tiny.module(
        "main", *plain, *judged, tiny.row(f.SEQUENCE, "3", *plain[::2], *judged, inner)
    )
    measures = tiny.macro("measures", tiny.row(f.GROUP, "3", *plain[:4], *judged))
    rule = Rule("random", "broken", "", first, SUBJECTS[5], ("main",), when=second)
    parts = {
        "uses": [tiny.use("extra", "U")],
        "groups": [tiny.group("measures", "U")],
        "rules": [rule, replace(rule, within=(f.SEQUENCE,))],
    }
    return [main, measures, tiny.module("extra", tiny.row("Manufacturer"))], parts


def with_subjects(dataset, chance):
    def add(item, element):
        if element.keyword in (f.SEQUENCE, f.INNER, f.GROUP):
            items.extend(element.value)

    items = [dataset]
    dataset.walk(add)
    for item in items:
        for keyword in SUBJECTS[:5]:
            if chance.random() < 0.5:
                setattr(item, keyword, "X")
    return dataset


def for_random(formulas, examples):
    def decorate(test):
        four = st.lists(formulas, min_size=4, max_size=4)
        limits = settings(
            max_examples=examples,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        return pytest.mark.long(seed(1)(limits(given(four, st.integers(0, 2**32))(test))))

    return decorate


@for_random(f.conditions(), 200)
def test_generated_code_agrees_with_the_evaluator(formulas, number):
    assert_agreement(formulas, number, [0.7])


@for_random(f.searches(), 150)
def test_indexed_and_remembered_loops_agree_with_the_evaluator(formulas, number):
    """Where few values are unknown, a row that an index loses changes the verdict."""
    assert_agreement(formulas, number, [0.7, 0.95, 1])


def assert_agreement(formulas, number, fillings):
    tables, parts = tables_with(formulas)
    check = tiny.compiled(*tables, **parts)
    schema = tiny.schema(*tables, **parts)
    layout = Layout(Analysis(schema), schema.iods["tiny"])
    chance = random.Random(number)
    for turn in range(DATA_SETS):
        dataset = f.random_data(chance, fillings[turn % len(fillings)])
        dataset = f.with_like_frames(with_subjects(dataset, chance), chance)
        facts = chance.choice([{}, {"sunny": True}, {"sunny": False}])
        findings = check(dataset, facts=facts, dependents=True)
        found = reported(findings)
        faults = expected(dataset, layout, facts)
        assert {each for each in found ^ faults if each[1] in SUBJECTS} == set(), dataset
        for finding in (each for each in findings if each.keyword in SUBJECTS):
            assert (finding.requirement, finding.keyword, finding.path) in faults, dataset
            assert finding.count == len(reported([finding])), dataset
