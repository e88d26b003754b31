"""Values that the prose of an IOD, a SOP Class or a section fixes."""

import pytest
from pydicom.tag import Tag

from tests.rules.built import change, code, example, found, item, shared_groups, with_frames

BYTE = "multi_frame_grayscale_byte_secondary_capture_image"
WORD = "multi_frame_grayscale_word_secondary_capture_image"


@pytest.mark.parametrize(
    ("iod", "keyword", "right", "wrong"),
    [
        ("vl_endoscopic_image", "Modality", "ES", "OT"),
        ("twelve_lead_ecg", "Modality", "ECG", "HD"),
        ("encapsulated_stl", "Modality", "M3D", "DOC"),
        ("encapsulated_pdf", "MIMETypeOfEncapsulatedDocument", "application/pdf", "text/plain"),
        ("encapsulated_cda", "MIMETypeOfEncapsulatedDocument", "text/XML", "application/pdf"),
        ("segmentation", "PhotometricInterpretation", "MONOCHROME2", "MONOCHROME1"),
        (BYTE, "PixelRepresentation", 0, 1),
        (WORD, "PixelRepresentation", 0, 1),
    ],
)
def test_an_iod_fixes_a_value(iod, keyword, right, wrong):
    assert found(example(iod, **{keyword: right})) == []
    assert found(example(iod, **{keyword: wrong})) == [f"iod-value {keyword}"]


@pytest.mark.parametrize(
    ("iod", "modality"),
    [
        ("rt_physician_intent", "RTINTENT"),
        ("rt_segment_annotation", "RTSEGANN"),
        ("rt_radiation_set", "RTRAD"),
        ("c_arm_photon_electron_radiation", "RTRAD"),
        ("tomotherapeutic_radiation", "RTRAD"),
        ("robotic_arm_radiation", "RTRAD"),
        ("rt_radiation_salvage_record", "RTRAD"),
        ("c_arm_photon_electron_radiation_record", "RTRAD"),
        ("tomotherapeutic_radiation_record", "RTRAD"),
        ("robotic_arm_radiation_record", "RTRAD"),
        ("rt_radiation_set_delivery_instruction", "PLAN"),
        ("rt_treatment_preparation", "PLAN"),
        ("enhanced_rt_image", "RTIMAGE"),
        ("enhanced_continuous_rt_image", "RTIMAGE"),
        ("rt_patient_position_acquisition_instruction", "PLAN"),
    ],
)
def test_a_second_generation_rt_iod_fixes_its_modality(iod, modality):
    assert found(example(iod, Modality=modality)) == []
    other = "RTINTENT" if modality == "RTRAD" else "RTRAD"
    assert found(example(iod, Modality=other)) == ["iod-value Modality"]


@pytest.mark.parametrize("modality", ["RTRAD", "RTRECORD"])
def test_a_radiation_record_set_has_no_fixed_modality(modality):
    assert found(example("rt_radiation_record_set", Modality=modality)) == []


def test_an_absent_attribute_is_not_also_a_wrong_value():
    assert found(example("vl_endoscopic_image", Modality=...)) == ["type1-missing Modality"]


def test_a_word_image_stores_more_than_a_byte():
    assert found(example(WORD, BitsStored=9, HighBit=8)) == []
    assert found(example(WORD, BitsStored=8, HighBit=7)) == ["iod-value BitsStored"]


def test_the_sop_class_fixes_the_presentation_intent():
    image = example("digital_x_ray_image")
    assert image.PresentationIntentType == "FOR PRESENTATION"
    image.SOPClassUID = image.file_meta.MediaStorageSOPClassUID = "1.2.840.10008.5.1.4.1.1.1.1.1"
    assert found(image) == ["sop-class-value PresentationIntentType"]


def test_the_sop_class_of_label_maps_holds_no_other_segmentation():
    image = example("segmentation", SOPClassUID="1.2.840.10008.5.1.4.1.1.66.7")
    assert "sop-class-value SegmentationType" in found(image)


@pytest.mark.parametrize(
    ("ending", "kind", "is_valid"),
    [(4, "BINARY", True), (4, "FRACTIONAL", True), (4, "LABELMAP", False), (7, "LABELMAP", True)],
)
def test_a_label_map_has_a_sop_class_of_its_own(ending, kind, is_valid):
    uid = f"1.2.840.10008.5.1.4.1.1.66.{ending}"
    image = example("segmentation", SOPClassUID=uid, SegmentationType=kind)
    assert ("sop-class-value SegmentationType" not in found(image)) == is_valid


def test_the_image_type_of_a_slide_has_no_fifth_value():
    slide = example("vl_whole_slide_microscopy_image")
    slide.ImageType = [*slide.ImageType, "MORE"]
    assert found(slide) == ["image-type-values ImageType"]


def test_a_converted_image_may_leave_value_4_of_its_type_empty():
    image = example("legacy_converted_enhanced_ct_image")
    image.ImageType = [*image.ImageType[:3], ""]
    assert found(image) == []


@pytest.mark.parametrize(
    ("iod", "kept"),
    [
        ("enhanced_ct_image", 3),
        ("vl_whole_slide_microscopy_image", 3),
        ("nuclear_medicine_image", 2),
    ],
)
def test_image_type_has_the_values_that_the_iod_needs(iod, kept):
    image = example(iod)
    image.ImageType = image.ImageType[:kept]
    assert "image-type-values ImageType" in found(image)


@pytest.mark.parametrize(
    ("iod", "is_valid"),
    [("enhanced_ct_image", False), ("legacy_converted_enhanced_ct_image", True)],
)
def test_only_a_converted_frame_may_be_mixed(iod, is_valid):
    image = example(iod)
    shared_groups(image).CTImageFrameTypeSequence[0].FrameType[0] = "MIXED"
    assert ("frame-type-mixed FrameType" not in found(image)) == is_valid


def test_the_frames_of_an_nm_image_come_in_the_order_of_its_type():
    vectors = [Tag("EnergyWindowVector"), Tag("DetectorVector")]
    image = example(
        "nuclear_medicine_image",
        ImageType=["ORIGINAL", "PRIMARY", "STATIC", "EMISSION"],
        FrameIncrementPointer=vectors,
    )
    fault = "nm-frame-order FrameIncrementPointer"
    assert fault not in found(with_frames(image, 1))
    assert fault in found(change(image, FrameIncrementPointer=vectors[::-1]))


def content(value_type, **attributes):
    return item(
        RelationshipType="CONTAINS",
        ValueType=value_type,
        ConceptNameCodeSequence=[code("121071")],
        **attributes,
    )


def test_the_root_of_a_report_is_a_container():
    report = example("basic_text_sr", ValueType="TEXT", TextValue="A", ContinuityOfContent=...)
    assert found(report) == ["sr-root ValueType"]


def test_a_basic_text_report_has_no_coordinates():
    point = [content("SCOORD", GraphicType="POINT", GraphicData=[1, 2])]
    assert "sr-content ValueType" not in found(example("enhanced_sr", ContentSequence=point))
    assert "sr-content ValueType" in found(example("basic_text_sr", ContentSequence=point))


@pytest.mark.parametrize(
    ("iod", "is_valid"),
    [
        ("basic_text_sr", False),
        ("enhanced_sr", False),
        ("comprehensive_sr", False),
        ("extensible_sr", True),
    ],
)
def test_the_older_general_reports_have_no_tables(iod, is_valid):
    report = example(iod, ContentSequence=[content("TABLE")])
    assert ("sr-content ValueType" not in found(report)) == is_valid


def test_a_number_that_is_there_may_have_a_qualifier():
    number = content(
        "NUM",
        MeasuredValueSequence=[
            item(NumericValue=1, MeasurementUnitsCodeSequence=[code("mm", "UCUM")])
        ],
        NumericValueQualifierCodeSequence=[code("114009")],
    )
    assert found(example("enhanced_sr", ContentSequence=[number])) == []


@pytest.mark.parametrize(
    ("value_type", "shape", "right", "wrong"),
    [
        ("SCOORD", "POINT", 2, 4),
        ("SCOORD", "ELLIPSE", 8, 4),
        ("SCOORD", "POLYLINE", 6, 5),
        ("SCOORD3D", "ELLIPSOID", 18, 12),
        ("SCOORD3D", "POLYLINE", 6, 4),
    ],
)
def test_a_graphic_has_the_points_of_its_type(value_type, shape, right, wrong):
    def with_numbers(count):
        graphic = content(value_type, GraphicType=shape, GraphicData=[1] * count)
        return found(example("comprehensive_3d_sr", ContentSequence=[graphic]))

    assert "graphic-points GraphicData" not in with_numbers(right)
    assert "graphic-points GraphicData" in with_numbers(wrong)


@pytest.mark.parametrize(
    ("iod", "bits", "is_valid"),
    [
        ("ct_image", 16, True),
        ("ct_image", 12, False),
        ("ct_image", 17, False),
        ("digital_x_ray_image", 12, True),
    ],
)
def test_a_voi_lut_has_8_or_16_bits_unless_the_iod_allows_more(iod, bits, is_valid):
    table = item()
    table.add_new("LUTDescriptor", "US", [1, 0, bits])
    table.add_new("LUTData", "OW", bytes(2))
    faults = [each for each in found(example(iod, VOILUTSequence=[table])) if "LUTDesc" in each]
    assert faults == ([] if is_valid else ["lut-bits LUTDescriptor"])


def test_a_sample_has_the_size_of_its_interpretation():
    waveform = example("general_32_bit_ecg")
    group = waveform.WaveformSequence[0]
    group.WaveformSampleInterpretation = "SL" if group.WaveformBitsAllocated == 16 else "SS"
    assert found(waveform) == ["waveform-bits WaveformBitsAllocated"]


def test_an_instance_lists_the_images_that_it_refers_to():
    source = item(ReferencedSOPClassUID="2.25.1", ReferencedSOPInstanceUID="2.25.2")
    slide = example("vl_whole_slide_microscopy_image", ReferencedImageSequence=[source])
    assert found(slide) == ["references-unlisted ReferencedSeriesSequence"]
    series = item(SeriesInstanceUID="2.25.3", ReferencedInstanceSequence=[source])
    assert found(change(slide, ReferencedSeriesSequence=[series])) == []


def test_an_image_without_direction_cosines_needs_patient_orientation():
    for iod in ("ultrasound_image", "vl_photographic_image"):
        assert found(example(iod, PatientOrientation=...)) == ["type2c-missing PatientOrientation"]
    for iod in ("ct_image", "nuclear_medicine_image", "segmentation"):
        assert found(example(iod, PatientOrientation=...)) == []
