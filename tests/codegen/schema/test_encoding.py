"""schema/encoding.yaml is written by people, so it is held against the text."""

from dataclasses import replace

import pytest
from lxml import etree

import iodc
from iodc_codegen.diff import compare
from iodc_codegen.patches.apply import apply_patch
from iodc_codegen.schema.encoding import with_encoding
from iodc_codegen.schema.errors import SchemaError
from iodc_codegen.schema.load import schema_folder
from tests.batch.files import encoded
from tests.codegen.patches.editions import Validators, example, only, patch, shipped

SENDER = "table: file_meta, keyword: SendingApplicationEntityTitle"


@pytest.fixture(scope="module")
def uids(shared):
    """The UID, name and kind in each row of PS3.6 Table A-1."""
    (table,) = etree.parse(shared / "standard" / "nema" / "part06.xml").xpath("//*[@label='A-1']")
    cells = ([" ".join("".join(c.itertext()).split()) for c in row] for row in table.iter("{*}tr"))
    return [(uid.replace("\u200b", ""), name, kind) for uid, name, _, kind, *_ in cells]


def test_every_transfer_syntax_of_the_text_is_known(uids):
    listed = {uid for uid, _, kind in uids if kind == "Transfer Syntax"}
    assert len(listed) > 50
    assert listed <= {each.uid for each in shipped().encoding.transfer_syntaxes}


def test_the_retired_sop_classes_are_those_of_the_text(uids):
    listed = {uid for uid, name, kind in uids if kind == "SOP Class" and "(Retired)" in name}
    assert listed == set(shipped().retired_classes)


def test_a_patch_reaches_the_rows_of_the_file_meta():
    schema = apply_patch(shipped(), patch(f"- {{{SENDER}, old: {{type: 3}}, new: {{type: 1}}}}"))
    (finding,) = Validators(schema, "ct_image").findings(encoded(example("ct_image")))
    assert finding.rule == "file-meta"
    assert finding.requirement == "file_meta/SendingApplicationEntityTitle/required"


def test_diff_reports_a_change_of_the_encoding():
    old = only(shipped(), "ct_image")
    meta = apply_patch(old, patch(f"- {{{SENDER}, old: {{type: 3}}, new: {{type: 1}}}}"))
    fewer = replace(
        old.encoding, vr_ties=tuple(e for e in old.encoding.vr_ties if e.section != "PS3.5 A.2")
    )
    changes = compare(old, replace(meta, encoding=fewer))
    assert [(each.subject, str(each.effect)) for each in changes] == [
        ("SendingApplicationEntityTitle", "stricter"),
        ("VR OW of PixelData, PS3.5 A.2", "looser"),
    ]


def test_a_tie_to_a_vr_that_the_attribute_cannot_have_names_its_line(tmp_path):
    text = (schema_folder() / "encoding.yaml").read_text()
    (tmp_path / "encoding.yaml").write_text(text.replace("{OB: ", "{UL: "))
    with pytest.raises(SchemaError, match=r"encoding.yaml:\d+: PixelData has VR OB or OW, not UL"):
        with_encoding(replace(shipped(), encoding=None), tmp_path / "encoding.yaml")


def test_a_vr_that_only_a_note_asks_for_is_a_warning():
    image = example("ct_image", PixelRepresentation=0)
    image.add_new("RedPaletteColorLookupTableDescriptor", "SS", [256, 0, 16])
    image.add_new("PixelPaddingValue", "SS", 0)
    found = iodc.validate(encoded(image)).findings
    assert {each.keyword: each.severity for each in found if each.rule == "wrong-vr"} == {
        "RedPaletteColorLookupTableDescriptor": "warning",
        "PixelPaddingValue": "error",
    }
