"""Summaries, and the set that holds them."""

import json
import pickle
import random
import tracemalloc

import pytest

from iodc import scratch
from iodc.checker import Checker
from iodc.errors import IodcError
from iodc.instances import Summary, instance_set
from tests.instances.test_entities import image
from tests.rules.built import change, concatenation, found_between, sparse_slide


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


def test_a_set_that_is_kept_on_disk_gives_the_same_findings(monkeypatch):
    summaries = [(f"\udcff{name}", summary) for name, summary in _summaries()]
    expected = _findings(summaries)
    monkeypatch.setattr(scratch, "HELD_BYTES", 0)
    monkeypatch.setattr(instance_set, "_MOST_RECENT", 0)
    assert _findings(summaries) == expected


@pytest.mark.parametrize("shared", ["PatientID", "SeriesInstanceUID", "SOPInstanceUID"])
def test_memory_stays_flat_even_if_all_files_are_in_one_group(monkeypatch, shared):
    monkeypatch.setattr(scratch, "HELD_BYTES", 20_000)
    checker, dataset = Checker(), image(0)

    def summary(number):
        own = dict.fromkeys(("PatientID", "PatientName"), f"P{number}")
        own |= {f"{each}InstanceUID": f"2.25.{number}" for each in ("Study", "Series", "SOP")}
        return checker.check(change(dataset, **own | {shared: "2.25.1"})).summary

    def peak(summaries):
        tracemalloc.start()
        instances = checker.instance_set()
        for number, each in enumerate(summaries):
            instances.add(f"{number:0500}", each)
        assert sum(1 for _ in instances.findings()) >= len(summaries) - 1
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    summaries = [summary(number) for number in range(1000)]
    assert peak(summaries) < 2 * peak(summaries[:200])


def test_equal_bytes_in_another_character_set_are_another_value():
    as_file = image(1, SpecificCharacterSet="ISO_IR 100", PatientName="Müller^A".encode())
    as_text = image(2, SpecificCharacterSet="ISO_IR 100", PatientName="Müller^A")
    assert found_between(as_file, as_text) == ["1: study-mismatch PatientName"]
    assert found_between(as_text, as_file) == ["1: study-mismatch PatientName"]
