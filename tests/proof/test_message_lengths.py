"""The longest conditions give messages that can be read."""

from operator import attrgetter

import pytest

from iodc.checker import Checker
from iodc.options import Options
from tests.proof.reach import is_beyond_reach
from tests.proof.targets import all_targets

LONGEST_MESSAGE = 550
CONDITIONS = 40


def length_in_words(target):
    return sum(map(len, map(attrgetter("words"), target.row.formulas())))


def messages_of_longest(finder, count):
    targets = sorted(all_targets(finder.builder.analysis), key=length_in_words, reverse=True)
    reachable = (target for target in targets[:count] if not is_beyond_reach(target, finder))
    for pair in filter(None, map(finder.find, reachable)):
        result = Checker(Options(pair.facts)).check(pair.broken(), iod_id=pair.layout.iod_id)
        yield from (finding.message for finding in result.report.findings)


@pytest.mark.long
def test_no_message_on_the_longest_conditions_is_long(finder):
    messages = list(messages_of_longest(finder, CONDITIONS))
    assert len(messages) > CONDITIONS / 2
    assert [each for each in messages if len(each) > LONGEST_MESSAGE] == []
