"""Each rule between instances from the prose fires on a set that breaks it, and on no other."""

from copy import deepcopy
from pathlib import Path

import pytest

from iodc.checker import Checker
from iodc.options import Options
from tests.ledger.fragments import INSTANCE_CASES, Trial, listed, load

CASES = load(INSTANCE_CASES)["cases"]
OTHER = "other."
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")  # pydicom's, on broken values.


@pytest.fixture(scope="module")
def checker():
    return Checker(Options())


def trials(case, side, fragments):
    """The referrer, and then the others."""
    case = deepcopy(case)
    for item in listed(case[side]):
        for key in [each for each in item if each.startswith(OTHER)]:
            case["others"][-1] = {**case["others"][-1], key.removeprefix(OTHER): item.pop(key)}
    case.setdefault("at", "/".join(case["of"].split("/")[1:-2]))
    yield fragments.trial(case, case["of"], side)
    for other in case["others"]:
        yield Trial(other["iod"], {key: value for key, value in other.items() if key != "iod"})


def fires(case, side, fragments, checker):
    instances = checker.instance_set()
    for number, trial in enumerate(trials(case, side, fragments)):
        trial.tree["SOPInstanceUID"] = f"1.2.{number}"
        instances.add(str(number), checker.check(fragments.dataset(trial), None, trial.iod).summary)
    return any(case["of"] in (each.requirement, each.rule) for _, each in instances.findings())


def test_a_requirement_fires_when_broken_and_not_when_kept(fragments, checker):
    wrong = [
        f"{case['of']}: {side}"
        for case in CASES
        for side in ("keeps", "breaks")
        if fires(case, side, fragments, checker) != (side == "breaks")
    ]
    assert wrong == []


def test_each_rule_from_prose_has_a_case_and_a_sentence(ledger, fragments):
    joins = [(each.id, each.join.place) for each in fragments.analysis.joins]
    rules = [(each.heading.id, each.place) for each in fragments.schema.instance_rules]
    ids = {id_ for id_, place in joins + rules if Path(place.file).stem == "prose"}
    accounts = (*ledger.accounts, *ledger.template_accounts)
    assert len(ids) > 80
    assert ids == {case["of"] for case in CASES}
    assert ids - {id_ for each in accounts for id_ in each.requirements} == set()
