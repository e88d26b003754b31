"""A data set with more faulty places than there is room for."""

import tracemalloc

import pytest

import iodc
from iodc import log
from tests.batch.files import encoded
from tests.reading import encoded as raw
from tests.rules.built import code, example, item

CONTENT = 0x0040A730


def text_item(**changes):
    attributes = {"RelationshipType": "CONTAINS", "ValueType": "TEXT", "TextValue": "a"}
    return item(**attributes | {"ConceptNameCodeSequence": [code("1", "99X")]} | changes)


def report_of(*items):
    return example("comprehensive_sr", ContentSequence=list(items))


def essence(dataset):
    return [(f.rule, f.keyword, f.path, f.count) for f in iodc.validate(dataset).findings]


@pytest.mark.parametrize(
    "changes",
    [
        {"RelationshipType": ...},
        {"TextValue": "\x01"},
        {"KVP": 80},
        {"Date": "20200101"},
        {"ContentSequence": [text_item(RelationshipType="HAS CONCEPT MOD", KVP=80)]},
    ],
    ids=lambda changes: next(iter(changes)),
)
@pytest.mark.filterwarnings("ignore:Invalid value")
def test_places_beyond_the_room_are_still_counted(monkeypatch, changes):
    late = text_item(ObservationDateTime="x")
    dataset = report_of(*(text_item(**changes) for _ in range(50)), late)
    expected = essence(dataset)
    monkeypatch.setattr(log, "ROOM", 30)
    assert essence(dataset) == expected
    assert sorted(count for *_, count in expected) == [1, 50]
    assert max(len(each.places) for each in iodc.validate(dataset).findings) <= 11


def test_what_hangs_on_an_error_that_was_only_counted_is_left_out(monkeypatch):
    bare = [text_item(ValueType=..., TextValue=...) for _ in range(50)]
    dataset = report_of(*bare, text_item(ValueType=...))
    expected = essence(dataset)
    monkeypatch.setattr(log, "ROOM", 30)
    assert [each[:2] for each in expected] == [("type1-missing", "ValueType")]
    assert [each for each in essence(dataset) if each[0] != "foreign-attribute"] == expected


def test_causes_beyond_the_room_are_counted_under_their_rule(monkeypatch):
    dataset = example("ct_image")
    for number in range(100):
        dataset.add_new(0x00AA0001 + number, "LO", "a")
    monkeypatch.setattr(log, "ROOM", 20)
    monkeypatch.setattr(log, "MOST_LATE_CAUSES", 5)
    findings = iodc.validate(dataset).findings
    assert (len(findings), sum(finding.count for finding in findings)) == (16, 100)
    assert "too varied to list" in findings[-1].message


@pytest.mark.parametrize(
    "content",
    [b"", raw.element(0x00180060, "DS", b"80"), raw.element(0x00280120, "SS", bytes(2))],
    ids=["empty", "foreign", "tied VR"],
)
@pytest.mark.filterwarnings("ignore")
def test_memory_does_not_grow_with_the_faulty_places(monkeypatch, content):
    monkeypatch.setattr(log, "ROOM", 5000)
    start = encoded(example("comprehensive_sr", ContentSequence=...))

    def peak(count):
        data = raw.sequence(CONTENT, *[raw.item(content)] * count)
        for _ in range(30):
            data = raw.sequence(CONTENT, raw.item(data))
        tracemalloc.start()
        assert max(finding.count for finding in iodc.validate(start + data).findings) >= count
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    peak(1)
    assert peak(4000) < 1.5 * peak(1000)
