import pytest

from iodc.checker import Checker
from iodc.findings import Expected
from iodc.reports.categories import RULES, category_of
from tests.reports.rendering import fault


def test_every_rule_of_the_catalogue_is_listed_once_and_no_other():
    listed = [rule for rules in RULES.values() for rule in rules.split()]
    assert sorted(r for r in listed if not r.startswith("deid-")) == sorted(Checker().rules())


@pytest.mark.parametrize(
    ("changes", "category"),
    [
        ({"rule": "site-rule"}, "meaning"),
        ({"rule": "site-rule", "severity": "note"}, "formality"),
        ({"rule": "not-dicom"}, "unreadable"),
        ({"rule": "not-dicom", "severity": "note"}, "unchecked"),
        ({"rule": "value-format"}, "meaning"),
        ({"rule": "value-format", "remedy": "padding"}, "formality"),
        ({"rule": "file-meta-mismatch", "remedy": "file-meta"}, "meaning"),
        ({"rule": "type1-missing", "keyword": "Rows"}, "unreadable"),
        ({"rule": "type1-missing", "keyword": "Rows", "path": "IconImageSequence[1]"}, "meaning"),
        ({"rule": "stream-mismatch", "keyword": "Rows"}, "unreadable"),
        ({"rule": "stream-mismatch", "keyword": "LossyImageCompression"}, "meaning"),
        ({"rule": "foreign-attribute"}, "formality"),
        ({"rule": "foreign-attribute", "expected": Expected("place")}, "meaning"),
    ],
)
def test_a_finding_is_sorted_by_what_it_does_to_its_file(changes, category):
    assert category_of(fault(**changes)) == category
