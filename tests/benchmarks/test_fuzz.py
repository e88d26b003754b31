import pytest

pytest.importorskip("resource", reason="the fuzzer needs a Unix")

from benchmarks import fuzz


def test_mutated_inputs_end_in_a_result_or_a_clear_error():
    tally = fuzz.fuzz(range(600), seed=1)
    assert tally.causes == {}
    # Otherwise the mutations would not be getting past the first check.
    assert {name for name, count in tally.accepted.items() if count} == set(fuzz.SHARES)


def test_a_traceback_a_hang_and_growth_are_each_noticed():
    def forever():
        while True:
            pass

    assert fuzz.attempt(lambda: {}[1]).startswith("KeyError at ")
    assert fuzz.attempt(forever, seconds=0.05) == "hang"
    assert fuzz.attempt(lambda: True, growth=-1) == "run-away memory"
