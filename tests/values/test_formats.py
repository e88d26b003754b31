import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from iodc.reading.vr import UNSPLIT
from iodc.values.formats import problem_with, quick_test

RIGHT = {
    "AE": ["STORE", " a b", "x" * 16],
    "AS": ["018M"],
    "CS": ["A_1 B", "X" * 16],
    "DA": ["20240229", "20000229", "19991231"],
    "DS": ["1", "-.5", "+1.", " 1e-3 ", "1" * 16],
    "DT": ["2007", "2007-0500", "19530827111300.0", "20161231235960.123456+1400", "195308 "],
    "IS": ["-2147483648", "+2147483647", " 007 "],
    "LO": ["é" * 64],
    "LT": ["a\\b\r\n\t\f"],
    "PN": ["a^b^c^d^e", "=山田^太郎=やまだ", "x" * 63 + "=" + "y" * 64, "ヤマダ"],
    "SH": ["x" * 16],
    "ST": ["x" * 1024],
    "TM": ["07", "0709", "070907.0705 ", "235960"],
    "UC": ["x" * 100],
    "UI": ["1.2.0.3", "2.25." + "1" * 59],
    "UR": ["a/b?c=%20#d "],
    "UT": ["x" * 20_000],
}
WRONG = {
    "value-format": {
        "AE": ["  ", "a\n"],
        "AS": ["18M", "018m"],
        "CS": ["ct", "A-B", "A\0"],
        "DA": ["20230229", "19000229", "20231301", "20230100", "2023.01.01", "202301", "2023011 "],
        "DS": ["1,5", "1 2", "NaN", "e5", ".", "1e"],
        "DT": ["200", "200713", "2007010124", "2007-0000", "2007+1401", "2007010112.5", " 2007"],
        "IS": ["1.0", "2147483648", "-", "1 2"],
        "LO": ["a\tb", "a\x7f", "a\x85"],
        "LT": ["a\0", "\x0b"],
        "PN": ["a^b^c^d^e^", "a=b=c=d"],
        "TM": ["24", "021", "12:00", "1260", "120000.", "120000.1234567", " 12", "1200.5"],
        "UI": ["1.02", "1..2", "1.2.", "1.2 ", "1.a"],
        "UR": [" a", "a b", "a\\b", "%2"],
    },
    "value-length": {
        "AE": ["x" * 17],
        "CS": ["X" * 17],
        "DS": ["1" * 17],
        "IS": ["0" * 13, "1" * 5000],
        "LO": ["é" * 65],
        "LT": ["x" * 10241],
        "PN": ["x" * 65],
        "SH": ["x" * 17],
        "ST": ["x" * 1025],
        "UI": ["2.25." + "1" * 60],
    },
    "uid-root": {"UI": ["1", "999.1", "1.40", "1.9.1", "0.0.0"]},
    "alphabetic-name": {"PN": ["山田^太郎"]},
}


@pytest.mark.parametrize("vr", RIGHT)
def test_right_values_pass(vr):
    assert [value for value in RIGHT[vr] if problem_with(vr, value)] == []


@pytest.mark.parametrize(("rule", "vr"), [(rule, vr) for rule in WRONG for vr in WRONG[rule]])
def test_wrong_values_break_their_rule(rule, vr):
    for value in WRONG[rule][vr]:
        problem = problem_with(vr, value)
        assert problem is not None, value
        assert problem[0].id == rule, value


@pytest.mark.parametrize("vr", [vr for vr in RIGHT if quick_test(vr)])
@settings(max_examples=40, deadline=None, derandomize=True, database=None)
@given(data=st.data())
def test_the_quick_test_passes_nothing_that_the_full_check_faults(vr, data):
    samples = RIGHT[vr] + [value for kind in WRONG.values() for value in kind.get(vr, [])]
    cut = data.draw(st.integers(0, 20))
    patch = data.draw(st.text("0139 .+-e^=\\\0A", max_size=2))
    for sample in samples:
        for text in (sample, sample + patch, sample[:cut] + patch + sample[cut + 1 :]):
            if quick_test(vr)(text.encode()):
                bare = text.removesuffix("\0" if vr == "UI" else " ")
                for value in [bare] if vr in UNSPLIT else bare.split("\\"):
                    assert problem_with(vr, value) is None
