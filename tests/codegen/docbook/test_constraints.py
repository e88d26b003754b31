"""The rules that the grammar makes of sentences. All sentences are invented."""

import pytest

from iodc_codegen.docbook import import_edition
from tests import tiny
from tests.codegen.docbook.prose import edition, listing

POINT = "CumulativeMetersetWeight"


def imported(folder, settled=frozenset(), **texts):
    return import_edition(edition(folder, **texts), facts={}, settled=settled).schema


def broken_by(schema):
    """A function from a data set's keywords to the rules of the grammar that it breaks."""
    check = tiny.validator(schema)
    ids = {rule.id for rule in schema.rules}
    return lambda data: [e.rule for e in check(_item(data), dependents=True) if e.rule in ids]


def _item(data):
    def is_sequence(value):
        return isinstance(value, list) and isinstance(value[0], dict)

    return tiny.item(**{k: list(map(_item, v)) if is_sequence(v) else v for k, v in data.items()})


def beams(keyword, *values):
    return {"BeamSequence": [{keyword: each} for each in values]}


def points(keyword, *values, **beam):
    return {"BeamSequence": [{**beam, "ControlPointSequence": [{keyword: e} for e in values]}]}


def coded(value):
    return {"ViewCodeSequence": [{"CodeValue": value, "CodingSchemeDesignator": "DCM"}]}


def assert_compiles(schema, rule, keeps, breaks):
    broken = broken_by(schema)
    assert (broken({}), broken(keeps), broken(breaks)) == ([], [], [rule])


@pytest.fixture(autouse=True)
def one_sop_class(monkeypatch):
    monkeypatch.setattr(tiny, "SOP_CLASS", "1.2.3")


# fmt: off
@pytest.mark.parametrize(("keyword", "sentence", "rule", "keeps", "breaks"), [
    ("ImageType", "The second value shall be HUM or GLOW", "value-fixed",
     {"ImageType": ["A", "HUM"]}, {"ImageType": ["HUM", "A"]}),
    ("Rows", "Its value must be in the range 2 to 5", "value-range", {"Rows": 5}, {"Rows": 6}),
    ("ReferencedFrameNumbers", "Each value must be less than 9", "value-range",
     {"ReferencedFrameNumbers": [1, 8]}, {"ReferencedFrameNumbers": [1, 9]}),
    ("Rows", "It shall hum. The value shall not exceed {Columns}", "values-disagree",
     {"Rows": 2, "Columns": 2}, {"Rows": 3, "Columns": 2}),
    ("Rows", "If {Modality} is CT, the value must be 7", "value-fixed",
     {"Rows": 1, "Modality": "MR"}, {"Rows": 1, "Modality": "CT"}),
    ("ReferencedFrameNumbers", "Contains N+2 values, where N is the {Rows}", "value-count",
     {"Rows": 1, "ReferencedFrameNumbers": [1, 2, 3]},
     {"Rows": 1, "ReferencedFrameNumbers": [1, 2]}),
    ("ReferencedFrameNumbers", "The values shall be in ascending order and a given value shall be "
     "listed at most once", "value-order",
     {"ReferencedFrameNumbers": [1, 3]}, {"ReferencedFrameNumbers": [3, 1]}),
    ("ContourData", "Values shall increase monotonically", "value-order",
     {"ContourData": [1, 1, 2]}, {"ContourData": [1, 2, 1]}),
    ("Rows", "The value must not exceed 9", "value-range", {"Rows": 9}, {"Rows": 10}),
    ("ImageType", "The second value must not be zero length", "attribute-demanded",
     {"ImageType": ["A", "B"]}, {"ImageType": ["A", "", "C"]}),
    ("BeamSequence", "Each Item must have a different value of {BeamName}", "item-key-repeated",
     beams("BeamName", "a", "b"), beams("BeamName", "a", "a")),
    ("NumberOfContourPoints", "Number of points (pairs) in {ContourData}", "value-count",
     {"NumberOfContourPoints": 1, "ContourData": [1, 2]},
     {"NumberOfContourPoints": 2, "ContourData": [1, 2]}),
    ("NumberOfControlPoints", "Number of Items in {ControlPointSequence}", "value-count",
     points(POINT, 0, NumberOfControlPoints=1), points(POINT, 0, NumberOfControlPoints=2)),
    ("BeamName", "Its value must be unique within this Sequence", "item-key-repeated",
     beams("BeamName", "a", "b"), beams("BeamName", "a", "a")),
    ("BeamNumber", "The value shall start at 0 and increase by 1", "item-number",
     beams("BeamNumber", 0, 1), beams("BeamNumber", 1, 2)),
    ("ControlPointIndex", "Index of the hum, starting at 1 for the first hum", "item-number",
     points("ControlPointIndex", 1, 2), points("ControlPointIndex", 1, 3)),
    ("ReferencedBeamNumber", "Uniquely identifies ray described by {BeamNumber} in {BeamSequence}",
     "item-reference", {"ReferencedBeamNumber": 4, **beams("BeamNumber", 3, 4)},
     {"ReferencedBeamNumber": 5, **beams("BeamNumber", 3, 4)}),
    (POINT, "The value for the last Item of {ControlPointSequence} shall be 1", "value-fixed",
     points(POINT, 0, 1), points(POINT, 1, 2)),
    (POINT, "The value for the first Item in the {ControlPointSequence} shall be zero",
     "value-fixed", points(POINT, 0, 1), points(POINT, 1, 0)),
])
def test_a_sentence_of_a_row_becomes_a_rule(tmp_path, keyword, sentence, rule, keeps, breaks):
    assert_compiles(imported(tmp_path, rows={keyword: sentence}), rule, keeps, breaks)


@pytest.mark.parametrize(("sentence", "rule", "keeps", "breaks"), [
    ("The value of {Modality} shall be HUM", "iod-value", {"Modality": "HUM"}, {"Modality": "CT"}),
    ("{HighBit} shall be two less than {BitsStored}", "values-disagree",
     {"HighBit": 6, "BitsStored": 8}, {"HighBit": 7, "BitsStored": 8}),
    ("The value of {BeamNumber} in each {BeamSequence} Item shall be between 2 and 4, inclusive",
     "iod-value", beams("BeamNumber", 2, 4), beams("BeamNumber", 2, 5)),
    ("The number of {BeamSequence} Items shall be 1 or 3", "value-count",
     beams("BeamNumber", 1), beams("BeamNumber", 1, 2)),
    ('{ViewCodeSequence} shall contain the value (77, DCM, "Hum")', "iod-value",
     coded("77"), coded("78")),
    ("{StationName} shall not be present", "attribute-barred", {"Rows": 1}, {"StationName": "a"}),
    ("The Window Module shall not be present", "attribute-barred",
     {"WindowWidth": 1}, {"WindowCenter": 1}),
])
def test_a_constraint_of_an_iod_becomes_a_rule(tmp_path, sentence, rule, keeps, breaks):
    assert_compiles(imported(tmp_path, constraints=sentence), rule, keeps, breaks)


@pytest.mark.parametrize("texts", [
    {"constraints": listing("If the widget hums, these hold:", "{Rows} shall be 1.")},
    {"constraints": "{Rows} shall be 1. However, small widgets may have two."},
    {"constraints": "{Rows} shall be 1 on Sundays."},
    {"constraints": "{StudyID} shall be HUM."},
    {"explained": "{Rows} shall be 1.", "title": "Round Widgets"},
    {"rows": {"BeamName": "The value shall be unique within the Beam in which it is defined"}},
    {"rows": {"BeamName": "The value shall be unique within the {ControlPointSequence}"}},
    {"rows": {"Rows": "The value shall be unique within the Sequence"}},
    {"rows": {"Rows": "The value must be the same as {BeamNumber}"}},
    {"rows": {POINT: "The value must equal {FinalCumulativeMetersetWeight}"}},
    {"rows": {"Rows": "Uniquely identifies the ray described by {BeamName} in {ViewCodeSequence}"}},
])
def test_a_sentence_that_may_mean_less_is_left_open(tmp_path, texts):
    schema = imported(tmp_path, **texts)
    assert (schema.rules, {each.use for each in schema.sentences}) == ((), {""})
# fmt: on


def test_a_section_that_is_named_for_the_attribute_rules_on_it(tmp_path):
    schema = imported(tmp_path, explained="{Rows} shall be 1.", title="Rows")
    assert_compiles(schema, "value-fixed", {"Rows": 1}, {"Rows": 2})


def test_an_entry_of_the_ledger_overrides_the_grammar(tmp_path):
    (rule,) = imported(tmp_path, constraints="{Rows} shall be 1.").rules
    assert imported(tmp_path, {rule.sentence}, constraints="{Rows} shall be 1.").rules == ()
