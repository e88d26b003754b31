import random
import sqlite3

import pytest

from iodc import scratch
from iodc.errors import IodcError

TEXTS = ["", "a", "a\0b", "B", "é", "\udcff", "\uffff", "\U0001f600", "10", "9"]


@pytest.fixture(autouse=True)
def little_memory(monkeypatch):
    monkeypatch.setattr(scratch, "HELD_BYTES", 1000)


def test_rows_on_disk_are_sorted_as_python_sorts_them():
    rows = [(text, number) for text in TEXTS for number in (-1, 9, 10, 2**40)]
    random.Random(1).shuffle(rows)
    kept = scratch.SortedRows(rows)
    assert list(kept) == list(kept) == sorted(rows)
    assert len(kept) == len(rows)


def test_a_lookup_on_disk_gives_the_last_value_of_a_key():
    lookup = scratch.Lookup()
    for value in ("old", "new"):
        for text in TEXTS:
            lookup[text] = value, text
    assert [lookup.get(text) for text in TEXTS] == [("new", text) for text in TEXTS]
    assert lookup.get("other") is None


def test_a_full_disk_is_a_clear_error(monkeypatch):
    def connect(*arguments, real=sqlite3.connect, **options):
        connection = real(*arguments, **options)
        connection.execute("PRAGMA max_page_count = 3")
        return connection

    monkeypatch.setattr(sqlite3, "connect", connect)
    with pytest.raises(IodcError, match="disk is full; TMPDIR"):
        scratch.SortedRows([("x" * 5000,)] * 10)
