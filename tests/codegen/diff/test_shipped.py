"""The diff on the real schema."""

import difflib
from dataclasses import replace

import pytest

from iodc_codegen.diff import compare
from iodc_codegen.emit.package import compile_package
from iodc_codegen.patches import before_and_after, load_patch
from iodc_codegen.schema.dump import render_standard
from iodc_codegen.schema.load import schema_folder
from iodc_codegen.schema.model import Include, Table

PROPOSALS = {
    "cp337": {
        "looser row FrameDimensionPointer added in x_ray_image",
        "looser row FrameLabelVector added in x_ray_image",
        "neutral dictionary FrameDimensionPointer added",
        "neutral rule frame-dimension-term added",
        "neutral rule frame-pointer-target added",
        "stricter rule frame-vector-count added",
    },
    "cp1822": {"looser row DimensionIndexSequence changed in multi_frame_dimension"},
    "cp1842": {
        "neutral dictionary ReferencedFrameNumbers retired",
        "neutral row ReferencedFrameNumbers removed in acquisition_context",
        "looser row ReferencedFrameNumber added in acquisition_context",
        "looser row ReferencedFrameNumbers removed in wide_field",
        "stricter row ReferencedFrameNumber added in wide_field",
        "stricter rule nm-context-frames added",
        "both rule frame-map-coverage changed",
    },
    "cp2331": {
        "both functional group frame_content changed",
        "looser functional group segmentation changed",
        "looser row FrameAcquisitionDateTime changed in frame_content",
        "looser row FrameAcquisitionDuration changed in frame_content",
        "looser row FrameReferenceDateTime changed in frame_content",
        "both rule tiled-full-frame-count changed",
    },
}


@pytest.mark.parametrize("name", PROPOSALS)
def test_the_diff_of_a_patch_says_what_its_proposal_says(shipped, name):
    patch = load_patch(schema_folder() / "patches" / f"{name}.yaml")
    changes = compare(*before_and_after(shipped, patch))
    told = {
        f"{c.effect} {c.kind} {c.subject} {c.action}"
        + (f" in {c.table.partition('_ophthalmic')[0]}" if c.table else "")
        for c in changes
    }
    assert told == PROPOSALS[name]
    for change in changes:
        if change.action == "changed" and str(change.effect) == "looser":
            assert 'is "TILED_FULL"' in " ".join(change.cases[0].given)
        if change.kind == "functional group":
            assert change.iods == ("segmentation",)


def changed_lines(old, new):
    return {
        path: sum(
            line[0] in "+-" for line in difflib.ndiff(old[path].split("\n"), text.split("\n"))
        )
        for path, text in new.items()
        if text != old[path]
    }


@pytest.mark.long
def test_one_changed_row_is_one_entry_one_line_and_a_few_lines_of_code(shipped):
    table = shipped.tables["general_equipment"]
    rows = tuple(
        replace(row, type="1") if getattr(row, "keyword", "") == "StationName" else row
        for row in table.rows
    )
    new = replace(shipped, tables={**shipped.tables, table.id: replace(table, rows=rows)})
    [change] = compare(shipped, new)
    assert (change.subject, str(change.effect)) == ("StationName", "stricter")
    assert {"ct_image", "rt_plan"} <= set(change.iods)
    assert changed_lines(*map(render_standard, (shipped, new))) == {f"modules/{table.id}.yaml": 2}
    code = changed_lines(compile_package(shipped).files, compile_package(new).files)
    assert list(code) == [f"modules/{table.id}.py"]
    assert 1 <= sum(code.values()) <= 4


def test_moving_half_of_every_table_into_a_macro_is_no_change(shipped):
    tables = {}
    for id_, table in shipped.tables.items():
        half = len(table.rows) // 2
        tables[id_] = replace(table, rows=(Include(f"{id_}_rest"), *table.rows[:half]))
        tables[f"{id_}_rest"] = Table(f"{id_}_rest", "macro", "Rest", "", table.rows[half:])
    assert compare(shipped, replace(shipped, tables=tables)) == ()
