"""The docs name rules that exist, and no written rule is without a test."""

import re
from pathlib import Path

import pytest

from iodc.checker import Checker
from iodc_codegen.schema.instance_rules import load_instance_rules
from iodc_validators import instances
from iodc_validators.rules import RULES

ROOT = Path(__file__).resolve().parents[2]
BETWEEN = {rule.id: rule for each in instances.RULES for rule in each.rules()}


@pytest.mark.parametrize("number", [337, 1822, 1842, 2331])
def test_each_rule_listed_for_a_proposal_has_that_severity_and_is_tested(number):
    page = (ROOT / "docs" / "proposals.md").read_text()
    section = page.partition(f"\n## CP-{number}:")[2].partition("\n## ")[0]
    rows = "".join(line for line in section.splitlines() if line.startswith("| "))
    listed = re.findall(r"`([\w-]+)`(?: \((\w+)\))?", rows)
    rules, tests = Checker().rules(), (ROOT / f"tests/rules/test_cp{number}.py").read_text()
    assert len(listed) > 5
    for rule, marked in listed:
        assert rules[rule].severity == (marked or "error")
        assert rule in tests


def test_every_written_rule_is_expected_by_some_test():
    paths = [*ROOT.glob("tests/[dprsi]*/test_*.py"), *ROOT.glob("tests/[el]*/**/*.yaml")]
    text = "".join(path.read_text() for path in paths)
    assert [rule for rule in [*RULES, *BETWEEN] if rule not in text] == []


def test_the_page_on_instances_lists_each_rule_under_its_severity():
    page = (ROOT / "docs" / "instances.md").read_text()
    table = page.partition("\n## ")[0].splitlines()
    listed = {
        rule: severity
        for line in table
        if line.startswith("| ")
        for severity, cell in zip(("error", "warning"), line.split("|")[2:4], strict=True)
        for rule in re.findall(r"`([\w-]+)`", cell)
    }
    assert listed == {rule.id: rule.severity for rule in BETWEEN.values()}


def test_the_example_of_a_rule_between_instances_loads(tmp_path):
    page = (ROOT / "docs" / "instances.md").read_text()
    (tmp_path / "site.yaml").write_text(page.split("```yaml\n")[1].partition("```")[0])
    assert [rule.demand for rule in load_instance_rules(tmp_path)] == ["distinct"]
