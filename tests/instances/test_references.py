"""The joins of schema/rules/instances/references.yaml."""

import re

import pytest
from pydicom import FileMetaDataset, uid

from iodc_codegen.analysis import Analysis
from iodc_validators import SOP_CLASSES
from tests.instances.test_entities import image
from tests.rules.built import between, change, code, found_between, item, schema

CLASSES = {iod: each for each, iod in reversed(SOP_CLASSES.items())}
TARGET, SERIES, STUDY, SPACE, OTHER = (f"2.25.{number}" for number in range(101, 106))
OWN = re.compile(r"references\.yaml")


def sparse(iod, text=""):
    """`A/B/C=1 /D=2`: an item for each sequence of a path, which lacks its "Sequence".

    A path that begins with a slash goes on from the last one. `@` refers to the target.
    """
    top = last = item(SOPClassUID=CLASSES[iod])
    top.SOPInstanceUID = "2.25.1"
    top.file_meta = FileMetaDataset()
    for word in text.split():
        *sequences, attribute = word.split("/")
        holder = last if word.startswith("/") else top
        for name in filter(None, sequences):
            keyword = re.sub("^R(?=[A-Z][a-z]|RT|SOP|ROI)", "Referenced", name) + "Sequence"
            holder = holder.setdefault(keyword, [item()]).value[0]
        keyword, _, value = attribute.replace("@", f"ReferencedSOPInstanceUID={TARGET}").partition(
            "="
        )
        setattr(holder, keyword, int(value) if value.isdigit() and "Number" in keyword else value)
        last = holder
    return top


def target(iod="ct_image", **changes):
    made = change(sparse(iod), StudyInstanceUID=STUDY, SeriesInstanceUID=SERIES, Rows=2)
    made.SOPInstanceUID = TARGET
    return change(made, **{"FrameOfReferenceUID": SPACE} | changes)


def joined(*datasets, complete=False):
    return [f for _, f in between(*datasets, complete=complete) if f.requirement in IDS]


def named(*datasets, complete=False):
    return [f"{f.severity} {f.rule}" for f in joined(*datasets, complete=complete)]


IDS = {row.id for row in Analysis(schema()).joins if OWN.search(str(row.join.place))}
PLAN = target(
    "rt_plan",
    BeamSequence=[item(BeamNumber=3)],
    FractionGroupSequence=[item(FractionGroupNumber=3)],
)
STRUCTURES = target(
    "rt_structure_set",
    StructureSetROISequence=[item(ROINumber=3, ReferencedFrameOfReferenceUID=SPACE)],
)
RECORD = target("rt_beams_treatment_record")
RECORD.TreatmentSessionBeamSequence = [item(ReferencedBeamNumber=3)]
SEGMENTS = target("segmentation", SegmentSequence=[item(SegmentNumber=3)])

_EVIDENCE = "CurrentRequestedProcedureEvidence"
_OTHERS = "StudiesContainingOtherReferencedInstances"
_LISTED = "RFrameOfReference/RTReferencedStudy/RTReferencedSeries"
_CONTRIBUTING = "ContributingSources/ContributingSOPInstancesReference"
_RELATED = "RTPhysicianIntent/RTPhysicianIntentInputInstance/RStudy"
_SOURCE = "PerFrameFunctionalGroups/DerivationImage/SourceImage/@"
_DIRECT = "SegmentReference/DirectSegmentReference"
_BRACHY = "ApplicationSetup"
_GROUP, _BEAM, _ROI = (f"Referenced{each}Number=$" for each in ("FractionGroup", "Beam", "ROI"))

# For each rule: the target, a value that keeps it, and referrers in which `$` is that value.
CASES = [
    ("error reference-class", target(), uid.CTImageStorage, [
        "mr_image RImage/@ /ReferencedSOPClassUID=$",
    ]),
    ("error reference-series", target(), SERIES, [
        "segmentation RSeries/SeriesInstanceUID=$ /RInstance/@",
        f"segmentation {_OTHERS}/RSeries/SeriesInstanceUID=$ /RInstance/@",
        f"comprehensive_sr {_EVIDENCE}/RSeries/SeriesInstanceUID=$ /RSOP/@",
        "grayscale_softcopy_presentation_state RSeries/SeriesInstanceUID=$ /RImage/@",
        "advanced_blending_presentation_state AdvancedBlending/SeriesInstanceUID=$ /RImage/@",
        f"rt_structure_set {_LISTED}/SeriesInstanceUID=$ /ContourImage/@",
        "mr_image RPatientPhoto/TypeOfInstances=DICOM /SeriesInstanceUID=$ /RSOP/@",
        f"breast_tomosynthesis_image {_CONTRIBUTING}/RSeries/SeriesInstanceUID=$ /RInstance/@",
        f"rt_physician_intent {_RELATED}/RSeries/SeriesInstanceUID=$ /RImage/@",
        f"rt_physician_intent {_RELATED}/RSeries/SeriesInstanceUID=$ /RInstance/@",
        "waveform_presentation_state RSeries/SeriesInstanceUID=$ /RInstance/@",
        "waveform_presentation_state RSeries/SeriesInstanceUID=$ /RWaveform/@",
    ]),
    ("error reference-study", target(), STUDY, [
        f"segmentation {_OTHERS}/StudyInstanceUID=$ /RSeries/RInstance/@",
        "segmentation StudyInstanceUID=$ RSeries/RInstance/@",
        f"comprehensive_sr {_EVIDENCE}/StudyInstanceUID=$ /RSeries/RSOP/@",
        "grayscale_softcopy_presentation_state StudyInstanceUID=$ RSeries/RImage/@",
        "blending_softcopy_presentation_state Blending/StudyInstanceUID=$ /RSeries/RImage/@",
        "advanced_blending_presentation_state AdvancedBlending/StudyInstanceUID=$ /RImage/@",
        "mr_image RPatientPhoto/TypeOfInstances=DICOM /StudyInstanceUID=$ /RSOP/@",
        f"breast_tomosynthesis_image {_CONTRIBUTING}/StudyInstanceUID=$ /RSeries/RInstance/@",
        f"rt_physician_intent {_RELATED}/StudyInstanceUID=$ /RSeries/RImage/@",
        f"rt_physician_intent {_RELATED}/StudyInstanceUID=$ /RSeries/RInstance/@",
        f"mr_image RelatedSeries/SeriesInstanceUID={SERIES} /StudyInstanceUID=$",
    ]),
    ("warning implied-reference-study", target(), STUDY, [
        "rt_structure_set RFrameOfReference/RTReferencedStudy/ReferencedSOPInstanceUID=$"
        " /RTReferencedSeries/ContourImage/@",
    ]),
    ("error reference-frame-of-reference", target(), SPACE, [
        f"segmentation FrameOfReferenceUID=$ {_SOURCE}",
        "segmentation FrameOfReferenceUID=$ SourceImage/@",
        "ophthalmic_optical_coherence_tomography_en_face_image FrameOfReferenceUID=$ SourceImage/@",
        "enhanced_mr_image FrameOfReferenceUID=$ SharedFunctionalGroups/RImage/@"
        " /PurposeOfReferenceCode/CodeValue=121311 /CodingSchemeDesignator=DCM",
        f"rt_structure_set RFrameOfReference/FrameOfReferenceUID=$ {_LISTED}/ContourImage/@",
        "spatial_registration Registration/FrameOfReferenceUID=$ /RImage/@",
        "deformable_spatial_registration DeformableRegistration/SourceFrameOfReferenceUID=$"
        " /RImage/@",
    ]),
    ("warning implied-frame-of-reference", target(), SPACE, [
        "segmentation FrameOfReferenceUID=$ RSeries/RInstance/@",
        "rt_structure_set StructureSetROI/ROINumber=1 /ReferencedFrameOfReferenceUID=$"
        " ROIContour/ReferencedROINumber=1 /Contour/ContourImage/@",
        "spatial_fiducials FiducialSet/FrameOfReferenceUID=$ /RImage/@",
        "microscopy_bulk_simple_annotations AnnotationCoordinateType=3D FrameOfReferenceUID=$"
        " RImage/@",
        "rt_dose FrameOfReferenceUID=$ RRTPlan/@",
    ]),
    ("warning implied-frame-of-reference", STRUCTURES, SPACE, [
        "rt_plan FrameOfReferenceUID=$ RStructureSet/@",
    ]),
    ("error reference-frame", target("enhanced_ct_image", NumberOfFrames=3), "3", [
        "comprehensive_sr Content/Content/ValueType=IMAGE /RSOP/@ /ReferencedFrameNumber=$",
    ]),
    ("error reference-segment", SEGMENTS, "3", [
        "comprehensive_sr Content/ValueType=IMAGE /RSOP/@ /ReferencedSegmentNumber=$",
        f"rt_segment_annotation {_DIRECT}/ReferencedSegmentNumber=$ /RSOP/@",
    ]),
    ("error reference-roi", STRUCTURES, "3", [
        f"spatial_registration Registration/UsedRTStructureSetROI/@ /{_ROI}",
        f"rt_segment_annotation {_DIRECT}/{_ROI} /RSOP/@",
        f"rt_dose RStructureSet/@ DVH/DVHReferencedROI/{_ROI}",
        f"rt_dose PlanOverview/RStructureSet/@ PlanOverview/PrescriptionOverview/{_ROI}",
        f"rt_plan RStructureSet/@ DoseReference/{_ROI}",
        f"rt_plan RStructureSet/@ Beam/RBolus/{_ROI}",
        f"rt_ion_plan RStructureSet/@ IonBeam/RBolus/{_ROI}",
        f"rt_plan RStructureSet/@ {_BRACHY}/BrachyAccessoryDevice/{_ROI}",
        f"rt_plan RStructureSet/@ {_BRACHY}/Channel/{_ROI} /SourceApplicatorNumber=1",
        f"rt_plan RStructureSet/@ {_BRACHY}/Channel/ChannelShield/{_ROI}",
    ]),
    ("error reference-fraction-group", PLAN, "3", [
        f"rt_dose RRTPlan/@ /RFractionGroup/{_GROUP}",
        f"rt_image RRTPlan/@ {_GROUP}",
        f"rt_beams_treatment_record RRTPlan/@ {_GROUP} NumberOfFractionsPlanned=1",
        f"rt_brachy_treatment_record RRTPlan/@ {_GROUP}",
        f"rt_ion_beams_treatment_record RRTPlan/@ {_GROUP} NumberOfFractionsPlanned=1",
        f"rt_treatment_summary_record RRTPlan/@ FractionGroupSummary/{_GROUP}",
        f"rt_beams_delivery_instruction RRTPlan/@ BeamTask/{_GROUP}",
        f"rt_beams_treatment_record TreatmentRecordContentOrigin=USER RRTPlan/@ {_GROUP}",
        f"rt_brachy_application_setup_delivery_instruction RRTPlan/RSeries/RSOP/@ {_GROUP}",
    ]),
    ("error reference-beam", PLAN, "3", [
        f"c_arm_photon_electron_radiation DefinitionSource/@ /{_BEAM}",
        f"rt_dose RRTPlan/@ /RFractionGroup/RBeam/{_BEAM}",
        f"ct_image RRTPlan/@ /RBeam/{_BEAM}",
        f"rt_treatment_preparation RTPatientPositionScope/RRTPlan/@ /Beam/{_BEAM}",
        f"rt_image RRTPlan/@ {_BEAM}",
        f"rt_beams_treatment_record RRTPlan/@ TreatmentSessionBeam/{_BEAM}",
        f"rt_ion_beams_treatment_record RRTPlan/@ TreatmentSessionIonBeam/{_BEAM}",
        f"rt_beams_delivery_instruction RRTPlan/@ BeamTask/{_BEAM}",
        f"rt_beams_delivery_instruction RRTPlan/@ OmittedBeamTask/{_BEAM}",
    ]),
    ("error reference-beam", RECORD, "3", [f"rt_dose RTreatmentRecord/@ /RBeam/{_BEAM}"]),
]  # fmt: skip
EACH = [(rule, to, keeps, text) for rule, to, keeps, texts in CASES for text in texts]


def referrer(text, value):
    iod, _, rest = text.partition(" ")
    return sparse(iod, rest.replace("$", value))


@pytest.mark.parametrize(("rule", "to", "keeps", "text"), EACH, ids=[case[3] for case in EACH])
def test_a_reference_has_to_agree_with_its_target(rule, to, keeps, text):
    breaks = "4" if keeps == "3" else uid.MRImageStorage if "class" in rule else OTHER
    assert named(referrer(text, keeps), to) == []
    found = joined(referrer(text, breaks), to)
    assert [(f"{each.severity} {each.rule}", each.count) for each in found] == [(rule, 1)]
    assert named(referrer(text, breaks)) == []


def test_a_segmentation_lacks_the_frame_of_reference_of_its_images():
    made = sparse("segmentation", _SOURCE)
    assert named(made, target()) == ["error reference-frame-of-reference"]
    assert named(made, target(FrameOfReferenceUID=...)) == []


def test_the_sources_of_a_segmentation_in_another_space_are_one_finding():
    sources = [item(ReferencedSOPInstanceUID=f"2.25.2{number}") for number in range(30)]
    frames = [item(DerivationImageSequence=[item(SourceImageSequence=[e])]) for e in sources[1:]]
    made = change(sparse("segmentation"), FrameOfReferenceUID=OTHER, SourceImageSequence=sources)
    made.PerFrameFunctionalGroupsSequence = frames
    (found,) = joined(made, *(target(SOPInstanceUID=e.ReferencedSOPInstanceUID) for e in sources))
    assert (found.count, len(found.places), found.keyword) == (30, 30, "FrameOfReferenceUID")
    assert found.path.startswith("PerFrameFunctionalGroupsSequence[1].DerivationImageSequence[1]")
    assert found.message.endswith("(2 and 29 more)")


def test_a_single_frame_image_has_frame_1_alone():
    text = "comprehensive_sr Content/ValueType=IMAGE /RSOP/@ /ReferencedFrameNumber=$"
    assert named(referrer(text, "1"), target()) == []
    assert named(referrer(text, "2"), target()) == ["error reference-frame"]
    assert named(referrer(text, "2"), target(NumberOfFrames=0)) == []
    assert named(referrer(text, "2"), target(SharedFunctionalGroupsSequence=[item()])) == []


def test_a_reference_to_the_wrong_kind_of_instance_is_one_fault():
    text = f"RImage/@ /ReferencedFrameNumber=2 /ReferencedSOPClassUID={uid.EnhancedCTImageStorage}"
    assert named(sparse("mr_image", text), target()) == ["error reference-class"]


@pytest.mark.parametrize("keyword", ["OriginalSpecializedSOPClassUID", "RelatedGeneralSOPClassUID"])
def test_an_instance_may_have_fallen_back_to_a_general_class(keyword):
    made = sparse("mr_image", f"SourceInstance/@ /ReferencedSOPClassUID={uid.EnhancedSRStorage}")
    assert named(made, target("comprehensive_sr")) == ["error reference-class"]
    assert named(made, target("comprehensive_sr", **{keyword: uid.EnhancedSRStorage})) == []


def test_an_instance_may_be_listed_under_this_study_and_under_its_own():
    text = f"StudyInstanceUID={OTHER} RSeries/RInstance/@ {_OTHERS}/RSeries/RInstance/@"
    assert named(sparse("segmentation", text), target()) == []


@pytest.mark.parametrize(
    ("own", "theirs", "is_fault"),
    [
        ("", {}, True),
        ("QualityControlSubject=", {"QualityControlSubject": "NO"}, True),
        ("PatientID=B", {}, False),
        ("PatientID=", {}, False),
        ("", {"PatientID": ""}, False),
        (f"StudyInstanceUID={STUDY}", {}, False),  # That is a study-mismatch.
        ("OtherPatientIDs/PatientID=B", {}, False),
        ("SourcePatientGroupIdentification/PatientID=B", {}, False),
        ("", {"OtherPatientIDsSequence": [item(PatientID="A")]}, False),
        ("QualityControlSubject=YES", {}, False),
        ("", {"QualityControlSubject": "YES"}, False),
        ("SourceImage/RTPlanRelationship=VERIFIED_PLAN", {}, False),
        (f"SOPClassUID={uid.BasicStructuredDisplayStorage}", {}, False),
    ],
)
def test_a_target_of_another_patient_is_a_warning(own, theirs, is_fault):
    made = sparse("mr_image", f"PatientID=A StudyInstanceUID={OTHER} SourceImage/@ {own}")
    found = named(made, target(**{"PatientID": "B"} | theirs))
    assert found == ["warning reference-patient"] * is_fault


@pytest.mark.parametrize(
    ("place", "sop_class", "is_stored"),
    [
        ("RImage", uid.CTImageStorage, True),
        ("RImage", "1.3.12.2.1107.5.9.1", True),
        ("RRTPlan", uid.RTBeamsDeliveryInstructionStorage, True),
        ("Content/RSOP", "1.2.840.10008.3.1.2.3.3", False),  # A performed procedure step
        ("Content/RSOP", "1.2.840.10008.5.1.4.34.6.1", False),  # A unified one
        ("Content/RSOP", "2.16.840.1.113883.1.7.2", False),  # A document of HL7
        ("RStudy", uid.CTImageStorage, False),
        ("RPerformedProcedureStep", "1.2.840.113619.4.999", False),
        ("RFrameOfReference/RTReferencedStudy", uid.CTImageStorage, False),
        (f"{_LISTED}/ContourImage", uid.CTImageStorage, True),
        ("OriginalAttributes/ModifiedAttributes/RImage", uid.CTImageStorage, False),
        ("SharedFunctionalGroups/UnassignedSharedConvertedAttributes/RImage", "1.2.3", False),
    ],
)
def test_a_complete_set_has_each_stored_instance_that_is_referred_to(place, sop_class, is_stored):
    made = sparse("mr_image", f"{place}/@ /ReferencedSOPClassUID={sop_class}")
    assert named(made, complete=True) == ["error reference-absent"] * is_stored
    assert named(made) == []
    assert "error reference-absent" not in named(made, target(), complete=True)


def test_every_storage_class_has_stored_instances():
    classes = sorted(set(SOP_CLASSES) - {uid.MediaStorageDirectoryStorage})
    made = sparse("mr_image")
    made.SourceInstanceSequence = [
        item(ReferencedSOPClassUID=each, ReferencedSOPInstanceUID=TARGET) for each in classes
    ]
    assert [each.count for each in joined(made, complete=True)] == [len(classes)]


def test_a_well_known_palette_and_a_private_sequence_need_no_file():
    made = sparse("mr_image", f"RImage/ReferencedSOPClassUID={uid.ColorPaletteStorage}")
    made.ReferencedImageSequence[0].ReferencedSOPInstanceUID = "1.2.840.10008.1.5.1"
    inner = item(ReferencedSOPClassUID=uid.CTImageStorage, ReferencedSOPInstanceUID=TARGET)
    made.private_block(0x0009, "MAKER", create=True).add_new(1, "SQ", [inner])
    assert named(made, complete=True) == []


@pytest.mark.parametrize(
    ("sop_class", "absent"), [(uid.RTStructureSetStorage, 1), (uid.ColorPaletteStorage, 0)]
)
def test_a_uid_under_the_standards_root_needs_a_file_unless_it_is_a_palettes(sop_class, absent):
    made = sparse("mr_image", f"RImage/ReferencedSOPClassUID={sop_class}")
    made.ReferencedImageSequence[0].ReferencedSOPInstanceUID = "1.2.840.10008.1.5.999"
    assert [each.rule for each in joined(made, complete=True)] == ["reference-absent"] * absent


@pytest.mark.parametrize(
    ("keyword", "value", "is_fault"),
    [("PatientSex", "M", True), ("PatientBirthDate", "19700102", True), ("PatientSex", "", False),
     ("PatientName", "Other", False)],
)  # fmt: skip
def test_a_pseudonym_has_one_sex_and_one_birth_date(keyword, value, is_fault):
    first = image(1, PatientIdentityRemoved="YES", PatientSex="F", PatientBirthDate="19700101")
    first.DeidentificationMethodCodeSequence = [code("113100")]
    second = image(
        2, StudyInstanceUID=STUDY, SeriesInstanceUID=SERIES, PatientIdentityRemoved="YES"
    )
    change(second, **{"PatientSex": "F", "PatientBirthDate": "19700101", keyword: value})
    assert found_between(first, second) == [f"1: pseudonym-mismatch? {keyword}"] * is_fault
