"""Reports that others wrote pass, and fail by the right row after one edit."""

import pytest

import iodc
from benchmarks.reports import probes, sized
from benchmarks.sized import encoded


def each(cases):
    return pytest.mark.parametrize("probe", cases, ids=lambda probe: probe.name)


@pytest.fixture
def content(probe, request):
    if probe.base.startswith("tid"):
        request.getfixturevalue("shared")
    else:
        pytest.importorskip("highdicom")
    return probe.content()


def rows(content, severity):
    findings = [f for f in iodc.validate(content).findings if f.severity == severity]
    return {f.requirement.removeprefix("tid/").rpartition("/")[0] for f in findings}


@each(probes.FAULTS)
def test_one_fault_gives_errors_on_its_row_and_on_no_other(probe, content):
    assert set() < rows(content, "error") <= set(probe.rows.split())


@each(probes.DOUBTS)
def test_a_fault_against_a_baseline_template_is_a_warning(probe, content):
    assert not rows(content, "error")
    assert rows(content, "warning") == set(probe.rows.split())


@each(probes.VARIATIONS)
def test_a_variation_that_the_text_allows_gives_no_error(probe, content):
    assert content != probes.base_content(probe.base)
    assert not rows(content, "error")


def test_the_reports_of_highdicom_give_no_error_or_warning():
    pytest.importorskip("highdicom")
    from benchmarks.reports.built import REPORTS

    for name in REPORTS:
        content = probes.base_content(name)
        assert not rows(content, "error") | rows(content, "warning"), name


@pytest.mark.parametrize(
    ("make", "broken"),
    [
        (sized.groups, {"300/6", "1419/10"}),
        (sized.measurements, {"300/6"}),
        (sized.dose_events, {"10013/12"}),
    ],
)
def test_a_sized_report_has_only_the_fault_that_is_asked_for(make, broken):
    assert not iodc.validate(encoded(make(4))).findings
    assert rows(encoded(make(4, is_faulty=True)), "error") == broken
