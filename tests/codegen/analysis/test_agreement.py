"""The checker, the interpreter, diff and patches take a row to mean the same."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

import iodc_codegen
from iodc_codegen.analysis import Analysis
from iodc_codegen.diff import compare
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.patches.apply import apply_patch, try_patch
from iodc_codegen.schema.model import Include
from tests import tiny
from tests.codegen.patches.editions import patch
from tests.proof.verdicts import expected
from tests.tiny import brief, item, macro, module, row

BAN = """new: {forbidden_if: 'Modality == "CT"'}"""
BEFORE = tiny.schema(
    module("main", row("Modality"), Include("size")),
    module("device", row("Manufacturer")),
    macro("size", row("Rows", "1")),
    module(
        "pixels", row("SamplesPerPixel"), row("Columns", "1C", required_if="SamplesPerPixel > 1")
    ),
)


def findings(schema, **attributes):
    """Those of the generated code, which the interpreter must share."""
    dataset = item(**attributes)
    found = tiny.validator(schema)(dataset)
    layout = Layout(Analysis(schema), schema.iods["tiny"])
    assert {each[0] for each in expected(dataset, layout, {})} == {f.requirement for f in found}
    return found


def effects(after):
    return [str(change.effect) for change in compare(BEFORE, after)]


def test_a_ban_on_a_mandatory_module_is_stricter_and_is_checked():
    after = apply_patch(BEFORE, patch(f"- {{iod: tiny, module: device, old: {{}}, {BAN}}}"))
    assert effects(after) == ["stricter"]
    (finding,) = findings(after, Rows=1, Manufacturer="M", Modality="CT")
    assert (finding.severity, finding.requirement) == ("error", "iod/tiny/device/forbidden")
    assert findings(after, Rows=1, Manufacturer="M", Modality="MR") == []
    assert findings(after, Rows=1, Modality="CT") == []


def test_a_ban_on_an_include_leaves_the_macros_checks_on():
    after = apply_patch(BEFORE, patch(f"- {{table: main, include: size, old: {{}}, {BAN}}}"))
    assert effects(after) == ["stricter"]
    assert brief(findings(after, Modality="MR")) == ["type1-missing Rows"]
    assert brief(findings(after, Modality="CT", Rows=1)) == ["not-allowed Rows"]
    assert findings(after, Modality="MR", Rows=1) == []


@pytest.mark.parametrize(
    ("formula", "is_same"),
    [
        ("SamplesPerPixel >= 2", True),
        ("1 < SamplesPerPixel and present(SamplesPerPixel)", True),
        ("SamplesPerPixel > 2", False),
        ("SamplesPerPixel != 1", False),
    ],
)
def test_patches_and_diff_call_the_same_formulas_equal(formula, is_same):
    target = "table: pixels, keyword: Columns"
    trial = try_patch(
        BEFORE,
        patch(f"- {{{target}, old: {{required_if: {formula}}}, new: {{required_if: 'True'}}}}"),
    )
    rows = row("SamplesPerPixel"), row("Columns", "1C", required_if=formula)
    reworded = replace(BEFORE, tables={**BEFORE.tables, "pixels": module("pixels", *rows)})
    assert trial.state == ("applicable" if is_same else "conflicting")
    assert (effects(reworded) == []) is is_same


@pytest.mark.parametrize("folder", ["emit", "diff", "explain", "examples", "interpreter"])
def test_no_stage_after_the_analysis_reads_the_keys_of_a_row(folder):
    keys = re.compile(r"\.(required_if|allowed_if|forbidden_if|value_sets|condition|usage)\b")
    sources = (Path(iodc_codegen.__file__).parent / folder).rglob("*.py")
    readers = {path.name for path in sources if keys.search(path.read_text())}
    assert readers <= {"renames.py"}  # It rewrites the old schema, before any analysis.
