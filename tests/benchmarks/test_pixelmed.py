import pytest

from benchmarks.reports.pixelmed import NOT_CHECKED, objections

ROWS = 'Error: Template 10003b Source/[Row 1] CONTAINER */[Row 6e] NUM (1,DCM,"A"): '
PLACE = 'within 1.2: /CONTAINER (2,DCM,"B"): '


@pytest.mark.parametrize(
    ("line", "row", "kind"),
    [
        (f"{ROWS}{PLACE}Missing conditional content item", "10003B/6e", "absent"),
        (f"{ROWS}{PLACE}Incorrect units - expected (s,UCUM)", "10003B/6e", "units"),
        (f"Error: Template 300 Measurement: {PLACE}Something new", "300", "other"),
        ("Parent content item (1: NUM) has illegal relationship CONTAINS", "tree", "relationship"),
        ("Error: not checked: DOMException", "tree", NOT_CHECKED),
    ],
)
def test_an_error_is_classed_by_its_innermost_row_and_its_words(line, row, kind):
    assert [(each.row, each.kind) for each in objections(line)] == [(row, kind)]


def test_warnings_and_progress_are_no_errors():
    assert not list(objections(f"Found EnhancedSR IOD\nWarning: {PLACE}Not in template\n"))
