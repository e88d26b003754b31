"""schema/rules/templates/uses.yaml says where PS3.3 invokes each template."""

import re

import pytest

from iodc_codegen.analysis.templates.uses import Invocation

BOOK = "{http://docbook.org/ns/docbook}"
LABELLED = {f"{BOOK}section", f"{BOOK}table"}
# By the label of the section or table that names it.
LEFT_OUT = {
    ("A.5.4.1", "15101"): "is for a worklist",
    ("A.21.3.1", "15101"): "is for a worklist",
    ("A.56.5", "15101"): "is for a worklist",
    ("A.35.5.3.1.1", "1001"): "the root's template includes it",
    ("A.35.6.3.1.1", "1001"): "the root's template includes it",
    ("C.7.6.22.1.4", "8004"): "explains the row that invokes it",
    ("C.36.2.3.2-1", "15302"): "the included macro invokes it",
    ("C.36.2.3.4.1.1-1", "8182"): "needs a CONTAINER, which these items cannot be",
    ("C.36.2.3.4.1.1-1", "15305"): "its use cites the section of this table",
    ("C.36.2.3.4.1.1-1", "15306"): "its use cites the section of this table",
}


def invocations(fragments, iod_id) -> list[Invocation]:
    analysis = fragments.analysis
    return analysis.template_uses.of_iod(analysis.schema.iods[iod_id])


def test_each_use_reaches_each_iod_that_it_names(fragments):
    schema = fragments.analysis.schema
    reached = {(e.use, id_) for id_ in schema.iods for e in invocations(fragments, id_)}
    assert {use for use, _ in reached} == set(schema.dcmr.uses)
    assert {(use, id_) for use in schema.dcmr.uses for id_ in use.iods} <= reached


def test_what_an_iod_says_of_a_sequence_replaces_what_its_table_says(fragments):
    def steps(iod_id):
        found = invocations(fragments, iod_id)
        return [e.use.templates for e in found if "SpecimenPreparationSequence" in e.way]

    assert steps("vl_whole_slide_microscopy_image") == [("8001",)]
    assert steps("confocal_microscopy_tiled_pyramidal_image") == [("8301", "8001")]


@pytest.mark.long
def test_each_template_that_the_text_invokes_is_used_or_knowingly_left_out(fragments, shared):
    from lxml import etree

    named = set()
    for link in etree.parse(shared / "standard/nema/part03.xml").iter(f"{BOOK}olink"):
        tid = re.fullmatch(r"sect_TID_(\w+)", link.get("targetptr", ""))
        if tid and next(link.iterancestors(f"{BOOK}note"), None) is None:
            label = next(e.get("label") for e in link.iterancestors(*LABELLED) if e.get("label"))
            named.add((label, tid[1]))
    uses = fragments.analysis.schema.dcmr.uses
    used = {(use.section.split()[-1], tid) for use in uses for tid in use.templates}
    assert named - used == set(LEFT_OUT)
