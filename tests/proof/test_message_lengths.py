"""The longest conditions give messages that can be read."""

import pytest

from iodc.checker import Checker
from iodc.options import Options
from tests.proof.reach import is_beyond_reach
from tests.proof.targets import all_targets

LONGEST_MESSAGE = 600
LONGEST_ON_REAL_FILES = 450
CONDITIONS = 40


def length_in_words(target):
    return sum(len(formula.words) for formula in target.row.formulas())


def messages_of_longest(finder, count):
    targets = sorted(all_targets(finder.builder.analysis), key=length_in_words, reverse=True)
    reachable = (target for target in targets[:count] if not is_beyond_reach(target, finder))
    for pair in filter(None, map(finder.find, reachable)):
        result = Checker(Options(pair.facts)).check(pair.broken(), iod_id=pair.layout.iod_id)
        yield from (finding.message for finding in result.report.findings)


def test_no_message_on_real_files_is_long(shared):
    checker = Checker(Options())
    files = (each for name in ("corpus", "vendors") for each in (shared / name).rglob("*.dcm"))
    messages = [each.message for file in files for each in checker.check(file).report.findings]
    assert len(messages) > 1000
    assert [each for each in messages if len(each) > LONGEST_ON_REAL_FILES] == []


@pytest.mark.long
def test_no_message_on_the_longest_conditions_is_long(finder):
    messages = list(messages_of_longest(finder, CONDITIONS))
    assert len(messages) > CONDITIONS / 2
    assert [each for each in messages if len(each) > LONGEST_MESSAGE] == []
