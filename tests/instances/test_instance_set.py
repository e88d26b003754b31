"""Summaries, and the set that holds them."""

import json
import pickle
import random

import pytest

from iodc.checker import Checker
from iodc.errors import IodcError
from iodc.instances import Summary
from tests.instances.test_entities import image
from tests.rules.built import concatenation, sparse_slide


def _findings(named_summaries):
    instances = Checker().instance_set()
    for name, summary in named_summaries:
        instances.add(name, summary)
    return list(instances.findings())


def _summaries():
    datasets = [
        *concatenation(2, 2, 2)[::2],
        sparse_slide(indices=[1, 2, 4]),
        sparse_slide([2, 3, 4]),
        *(image(n % 4, SeriesNumber=n % 2, PatientName=f"N{n % 3}") for n in range(6)),
    ]
    return [(f"{n}.dcm", Checker().check(each).summary) for n, each in enumerate(datasets)]


def test_the_findings_do_not_depend_on_the_order_of_arrival():
    summaries = _summaries()
    expected = _findings(summaries)
    assert len({finding.rule for _, finding in expected}) >= 5
    assert [name for name, _ in expected] == sorted(name for name, _ in expected)
    for seed in range(20):
        random.Random(seed).shuffle(summaries)
        assert _findings(summaries) == expected


def test_a_summary_survives_json_and_pickle():
    for _, summary in _summaries():
        assert Summary.from_json(json.loads(json.dumps(summary.to_json()))) == summary
        assert pickle.loads(pickle.dumps(summary)) == summary


@pytest.mark.parametrize("data", [None, {}, [[]], [["a", "not hex", "c"]], [["a", "0" * 24, 1]]])
def test_what_is_no_summary_is_refused(data):
    with pytest.raises(ValueError, match=r"a (summary|record) is"):
        Summary.from_json(data)


def test_a_summary_holds_no_text_or_uid_of_the_data_set():
    dataset = image(1, PatientBirthDate="19610203", AccessionNumber="ACC7")
    text = json.dumps(Checker().check(dataset).summary.to_json())
    for secret in ("Jane", "19610203", "ACC7", "2.25."):
        assert secret not in text


def test_a_file_that_is_added_twice_is_no_duplicate():
    assert _findings([("a.dcm", Checker().check(image(1)).summary)] * 2) == []


def test_a_summary_from_other_validators_is_refused():
    with pytest.raises(IodcError, match=r"a\.dcm: .* 'local-rule'"):
        _findings([("a.dcm", Summary((("local-rule", "0" * 24, ""),)))])
