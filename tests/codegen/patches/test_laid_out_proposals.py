"""The four real proposals give the same draft from every format as from their text."""

from dataclasses import replace
from functools import cache

import pytest

from iodc_codegen.patches.proposal import draft_patch
from iodc_codegen.schema.load import load_readings, schema_folder
from tests.codegen.patches.editions import shipped
from tests.codegen.patches.layouts import Layout, as_docx, as_html, convert, without_places

NAMES = ["cp337", "cp1822", "cp1842", "cp2331"]
LAYOUTS = {
    "plain": Layout(),
    "form": Layout("Liberation Serif", 12, (8.27, 11.69), 1.25, spacing=0, furniture=True),
    "narrow": Layout("DejaVu Sans", 9, (7, 9), columns=(25, 25, 25, 25), justified=True),
    "wide": Layout(size=11, page=(11, 8.5), columns=(22, 14, 7, 57), spacing=3, tracked=True),
}

pytestmark = pytest.mark.long


@cache
def draft(path):
    return without_places(draft_patch(path, shipped(), readings()))


@cache
def readings():
    return load_readings(schema_folder() / "readings")


@pytest.mark.parametrize(
    ("source", "target"),
    [("docx", "pdf"), ("html", "pdf"), ("docx", "html"), ("html", "docx:MS Word 2007 XML")],
)
def test_libreoffice_lays_out_what_gives_the_same_drafts(shared, tmp_path, source, target):
    texts = {}
    for name in NAMES:
        original = shared / "proposals" / f"{name}.txt"
        text = original.read_text(encoding="utf-8")
        for key, layout in LAYOUTS.items():
            path = tmp_path / f"{name}-{key}.{source}"
            texts[path] = original
            if source == "docx":
                # LibreOffice's HTML does not show tracked changes.
                tracked = layout.tracked and target == "pdf"
                as_docx(text, replace(layout, tracked=tracked)).save(path)
            else:
                path.write_text(as_html(text, layout), encoding="utf-8")
    convert(list(texts), target, tmp_path / "out")
    for path, original in texts.items():
        converted = tmp_path / "out" / f"{path.stem}.{target.partition(':')[0]}"
        assert draft(original)["changes"]
        assert draft(path) == draft(original), path.name
        assert draft(converted) == draft(original), converted.name
