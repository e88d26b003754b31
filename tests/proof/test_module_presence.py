"""The interpreter and the generated code agree on optional modules, whatever is there of them."""

from dataclasses import replace
from itertools import product

import pytest

from iodc_codegen.analysis import Analysis
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.schema.model import Condition
from tests import tiny
from tests.proof.verdicts import top_of
from tests.tiny import module, row, use

VALUES = {"Rows": 1, "Columns": 1, "BitsStored": 1, "HighBit": 0, "Modality": "CT", "StudyID": "1"}
TABLES = (
    module(
        "main",
        row("HighBit"),
        row("PatientName", "2C", required_if="module_present(extra)"),
        row("PatientID", "2C", required_if="not module_present(other)"),
    ),
    module(
        "extra",
        *(row(keyword, "1") for keyword in ("Rows", "Columns", "HighBit")),
        row("BitsStored", "1C", required_if="present(Columns)"),
        row("Modality"),
    ),
    module("other", row("Rows", "2"), row("StudyID")),
)
UNMET = "iod/tiny/extra/allowed"
USES = {
    "optional": use("extra", "U"),
    "required": use("extra", "C", "present(StudyID)", "True"),
    "unmet": use("extra", "C", "present(StudyID)"),
    "banned": replace(use("extra", "U"), condition=Condition(forbidden_if="present(StudyID)")),
}


@pytest.mark.parametrize("usage", USES)
def test_both_find_the_same_errors_and_warnings(usage):
    schema = tiny.schema(*TABLES, uses=[USES[usage], use("other", "U")])
    check, layout = tiny.validator(schema), Layout(Analysis(schema), schema.iods["tiny"])
    audit = Audit(layout, Evaluator(layout, {}))
    for held in product((False, True), repeat=len(VALUES)):
        dataset = tiny.item(
            **{k: v for (k, v), is_held in zip(VALUES.items(), held, strict=True) if is_held}
        )
        dataset.SOPClassUID = tiny.SOP_CLASS
        found, faults = check(dataset, dependents=True), list(audit.faults(top_of(dataset, layout)))
        errors, warnings = set(), set()
        for each in found:
            names = each.expected.values or [each.keyword]
            if each.requirement.startswith("iod/") and each.rule != "module-missing":
                names = [each.module]
            (errors if each.severity == "error" else warnings).update(names)
        sure = {f.obligation.subject for f in faults if f.is_sure and f.obligation.id != UNMET}
        assert errors == sure, list(dataset.keys())
        assert warnings == {f.obligation.subject for f in faults} - sure, list(dataset.keys())
