"""Numbers that tell the items of a sequence apart."""

import re

import pytest

from tests.rules.built import example, found, item, schema

# The others are for sentences of the ledger, and have their cases.
KEYS = [
    rule
    for rule in schema().rules
    if rule.id == "item-key-repeated" and rule.place.file.endswith("item_keys.yaml")
]


@pytest.mark.parametrize("rule", KEYS, ids=lambda rule: f"{rule.tables[0]}-{rule.keyword}")
def test_two_items_do_not_have_one_key(rule):
    key = re.search(r"same (\w+)", rule.message)[1]
    iod = next(i for i in schema().iods.values() if rule.tables[0] in {m.module for m in i.modules})
    uid = next(each.uid for each in schema().sop_classes if each.iod == iod.id)

    def holding(*values):
        attributes = {rule.keyword: [item(**{key: value}) for value in values]}
        for sequence in rule.within:
            attributes = {sequence: [item(**attributes)]}
        return item(SOPClassUID=uid, **attributes)

    one, two = (1, 2) if key == "SegmentNumber" else ("1", "2")
    fault = f"item-key-repeated {rule.keyword}"
    assert fault not in found(holding(one, two, None, None))
    assert fault in found(holding(one, two, one))


@pytest.mark.parametrize("sequence", ["ROIContourSequence", "RTROIObservationsSequence"])
def test_an_item_refers_to_an_roi_of_the_structure_set(sequence):
    def referring_to(number):
        return example(
            "rt_structure_set",
            StructureSetROISequence=[item(ROINumber=4), item(ROINumber=7)],
            **{"ROIContourSequence": ..., "RTROIObservationsSequence": ...}
            | {sequence: [item(ReferencedROINumber=number)]},
        )

    assert "roi-reference ReferencedROINumber" not in found(referring_to(7))
    assert "roi-reference ReferencedROINumber" in found(referring_to(1))
