"""Each row of PS3.15 Table E.1-1, at the top level and deep down, alone and under its options."""

import pytest
from pydicom import datadict

from iodc_codegen.schema.confidentiality import shown_tag
from iodc_codegen.schema.confidentiality_yaml import load_confidentiality
from iodc_codegen.schema.load import schema_folder
from tests.deidentified.files import CODES, findings, marked, table, tag_of
from tests.rules.built import item

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

LISTED = load_confidentiality(schema_folder() / "standard").attributes
TAGS = [shown_tag(each.tag) for each in LISTED if each.tag != "private"]
VALUES = {
    "AS": "030Y", "DA": "20200101", "DT": "20200101", "TM": "1200", "UI": "2.25.1", "DS": 1,
    "IS": 1, "US": 1, "FD": 1.0, "FL": 1.0, "UL": 1, "OB": b"ab", "OW": b"ab", "UN": b"ab",
}  # fmt: skip
NEEDED_IN_CT = {"PatientSexNeutered"}
"""Of the attributes that go unless the IOD needs them: Type 2C in the Patient Study Module."""
MAY_BE_EMPTY_IN_CT = {"ResponsibleOrganization", "ResponsiblePerson"}
"""Of those that go: Type 2C in the Patient Module."""


def holding(tag, is_empty):
    known = datadict.dictionary_has_tag(tag) or datadict.repeater_has_tag(tag)
    vr = datadict.dictionary_VR(tag)[:2] if known else "LO"
    value = [item()] if vr == "SQ" else VALUES.get(vr, "A")
    (held := item()).add_new(tag, vr, None if is_empty else value)
    return held


@pytest.fixture(scope="module")
def said(shared):
    """What is said of each tag, where a data set holds them all."""
    known = {}

    def of(is_deep, is_empty, *options):
        if (key := (is_deep, is_empty, *options)) not in known:
            every = item()
            for tag in filter(None, (tag_of(row[0]) for row in table(shared))):
                every.update(holding(tag, is_empty))
            dataset = marked(*options)
            if is_deep:
                dataset.RelatedSeriesSequence = [item(RelatedSeriesSequence=[every])]
            else:
                dataset.update(every)
            known[key] = {}
            for each in findings(dataset):
                if each.table.endswith("E.1-1") and (each.path or not is_deep or _once(each)):
                    known[key].setdefault(each.tag, set()).add(each.rule)
        return known[key]

    return of


def _once(finding):
    return finding.rule == "deid-review"


def test_the_schema_has_the_rows_of_the_text(shared):
    assert len(table(shared)) == len(LISTED)
    assert sorted(TAGS) == sorted(row[0] for row in table(shared) if tag_of(row[0]))


@pytest.mark.parametrize("written", TAGS)
def test_a_row_has_its_action(shared, said, written):
    ((action, options),) = [row[1:] for row in table(shared) if row[0] == written]
    tag = tag_of(written)
    keyword = datadict.keyword_for_tag(tag)
    for is_deep in (True, False):
        with_value = {"deid-not-removed"} if action[0] == "X" else {"deid-review"}
        empty = {"X": {"deid-emptied"}, "D": {"deid-no-dummy"}, "U": {"deid-no-dummy"}}.get(
            action, {"deid-not-needed"} if action[0] == "X" else set()
        )
        if not is_deep and keyword in NEEDED_IN_CT:
            with_value, empty = {"deid-review"}, set()
        if not is_deep and keyword in MAY_BE_EMPTY_IN_CT:
            empty = set()
        assert said(is_deep, False).get(tag) == with_value
        assert said(is_deep, True).get(tag, set()) - {"deid-review"} == empty
    for option in CODES:
        expected = {"K": None, "C": {"deid-review"}}.get(options.get(option), with_value)
        assert said(False, False, option).get(tag) == expected
