"""The docs name rules and tests that exist, and no written rule is without a test."""

import re
from pathlib import Path

from iodc.checker import Checker
from iodc_codegen.schema.instance_rules import load_instance_rules
from iodc_validators import instances
from iodc_validators.rules import RULES

ROOT = Path(__file__).resolve().parents[2]
BETWEEN = {rule.id: rule for each in instances.RULES for rule in each.rules()}


def _tests():
    """The text of each test, by name."""
    paths = [*ROOT.glob("tests/rules/test_*.py"), *ROOT.glob("tests/instances/test_*.py")]
    blocks = [block for path in paths for block in path.read_text().split("\n\n\n")]
    return {name[1]: block for block in blocks if (name := re.search(r"def (test_\w+)", block))}


def test_each_requirement_has_its_rule_and_a_test_that_expects_it():
    rules, tests = Checker().rules(), _tests()
    lines = (ROOT / "docs" / "proposals.md").read_text().splitlines()
    rows = [line.split(" | ") for line in lines if "`test_" in line]
    assert len(rows) > 50
    for _, named, test in rows:
        text = tests[test.strip("`| ")]
        for rule, marked in re.findall(r"`([\w-]+)`(?: \((\w+)\))?", named):
            assert rules[rule].severity == (marked or "error")
            assert rule in text or "_missing_times" in text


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
