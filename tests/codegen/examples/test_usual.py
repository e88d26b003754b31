"""What an example has that no finding would ask for."""

import struct

import pytest
from pydicom import uid

from iodc_codegen.assemble import assemble
from iodc_codegen.examples import usual
from iodc_codegen.examples.build import Builder


@pytest.fixture(scope="module")
def builder():
    return Builder(assemble().schema)


@pytest.mark.parametrize(
    ("iod", "modality"),
    [
        ("ct_image", "CT"),
        ("computed_radiography_image", "CR"),
        ("encapsulated_pdf", "DOC"),
        ("secondary_capture_image", "OT"),
        ("ultrasound_image", "US"),
    ],
)
def test_the_modality_is_that_of_the_iod(builder, iod, modality):
    assert builder.example(iod).Modality == modality


def test_image_type_has_the_values_for_which_there_are_terms(builder):
    assert builder.example("ct_image").ImageType == ["ORIGINAL", "PRIMARY", "AXIAL"]


def test_a_presentation_state_refers_to_an_image_in_another_series(builder):
    state = builder.example("grayscale_softcopy_presentation_state")
    series = state.ReferencedSeriesSequence[0]
    assert series.ReferencedImageSequence[0].ReferencedSOPClassUID == uid.CTImageStorage
    assert series.SeriesInstanceUID != state.SeriesInstanceUID


def test_references_are_listed_where_the_iod_has_the_module_for_it(builder):
    mapping = builder.example("real_world_value_mapping")
    image = mapping.ReferencedImageRealWorldValueMappingSequence[0].ReferencedImageSequence[0]
    assert list(mapping.ReferencedSeriesSequence[0].ReferencedInstanceSequence) == [image]


def test_a_lookup_table_spans_its_range(builder):
    assert builder.example("color_palette").RedPaletteColorLookupTableData == b"\0\xff"
    state = builder.example("pseudo_color_softcopy_presentation_state")
    assert state.RedPaletteColorLookupTableData == struct.pack("<2H", 0, 65535)


def test_a_real_time_iod_has_its_own_sop_class(builder):
    assert builder.example("real_time_audio_waveform").SOPClassUID == "1.2.840.10008.10.3"


def test_the_tables_name_only_what_the_schema_has(builder):
    schema = builder.schema
    optional = (keyword for keywords in usual.OPTIONAL.values() for keyword in keywords)
    keywords = {*usual.VALUES, *usual.TERMS, *usual.CONDITIONAL, *usual.PER_FRAME, *optional}
    assert keywords <= schema.dictionary.keys()
    assert {fact for facts in usual.FACTS.values() for fact in facts} <= schema.facts.keys()
    assert {usual.referent(iod, "") for iod in schema.iods} <= schema.iods.keys()
