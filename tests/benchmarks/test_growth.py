import sys

import pytest

if sys.platform != "linux":
    pytest.skip("the benchmark needs Linux", allow_module_level=True)

import pydicom

import iodc
from benchmarks import growth, sized
from benchmarks.speed import Cost, measure


def test_time_or_memory_that_grows_more_than_twelvefold_fails():
    start, small = Cost(0, 10, 0.1), Cost(0, 20, 1)
    assert growth.Growth(start, small, Cost(0, 200, 12)).is_linear
    assert not growth.Growth(start, small, Cost(0, 200, 13)).is_linear
    assert not growth.Growth(start, small, Cost(0, 250, 10)).is_linear


@pytest.mark.parametrize(
    ("make", "rules"),
    [
        (sized.rois, set()),
        (sized.dangling_rois, {"roi-reference"}),
        (sized.unnumbered_rois, {"type1-empty"}),
        (sized.gapped_segments, {"segment-number"}),
        (sized.content_items, set()),
        (sized.faulty_content_items, {"type1-empty"}),
    ],
)
def test_an_input_has_only_the_fault_that_it_is_named_for(make, rules):
    assert {each.rule for each in iodc.validate(sized.encoded(make(20))).findings} == rules


def test_studies_share_no_identifier_and_pass(tmp_path):
    sized.studies(3, tmp_path)
    datasets = [pydicom.dcmread(path) for path in tmp_path.rglob("*.dcm")]
    for keyword in ("PatientID", "StudyInstanceUID", "SeriesInstanceUID", "SOPInstanceUID"):
        assert len({dataset[keyword].value for dataset in datasets}) == 3
    assert growth.main_process_megabytes(tmp_path) > 0


def test_a_run_that_crashed_is_not_taken_for_a_fast_one():
    with pytest.raises(iodc.IodcError, match="did not run"):
        measure("iodc", [[sys.executable, "-c", "1 / 0"]])
