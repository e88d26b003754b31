# What a reference says of its target must be so, wherever that target is among the files checked.
version: 1
joins:
  - id: reference-absent
    summary: A reference leads to no instance of a set that is said to be complete
    section: PS3.3 Table 10-11
    note: >-
      Only the storage classes of the standard, and private classes, have stored instances. The
      well-known instances, such as the colour palettes, need not be stored.
    keyword: ReferencedSOPInstanceUID
    message: names an instance that is not among the files checked
    anywhere: true
    except: &no-instances
      # Their items name a patient, a visit, a study or a procedure step, whatever class they give.
      - ReferencedPatientSequence
      - ReferencedPatientAliasSequence
      - ReferencedVisitSequence
      - ReferencedStudySequence
      - RTReferencedStudySequence
      - ReferencedResultsSequence
      - ReferencedInterpretationSequence
      - ReferencedProcedureStepSequence
      - ReferencedPerformedProcedureStepSequence
      - InstanceLevelReferencedPerformedProcedureStepSequence
      # This one names a document of HL7.
      - HL7StructuredDocumentReferenceSequence
    let:
      is_registered: matches(ReferencedSOPClassUID, r"(1\.2\.840\.10008|2\.16\.840\.1\.113883)\..*")
      is_storage: >-
        matches(
          ReferencedSOPClassUID,
          r"1\.2\.840\.10008\.5\.1\.4\.(1\.1\..*|34\.(1|7|10)|(38|39|43|44|45)\.1)")
      # Some systems take UIDs from under the standard's root. A later edition may add palettes.
      is_well_known: >-
        matches(this, r"1\.2\.840\.10008\..*") and
        (uid_type(this) != "Unregistered" or ReferencedSOPClassUID == "1.2.840.10008.5.1.4.39.1")
    when: (is_storage or not is_registered) and not is_well_known
    target: ReferencedSOPInstanceUID
    demand: exists

  - id: reference-class
    summary: A reference gives another SOP class than its target has
    section: PS3.3 Table 10-11
    note: An instance keeps its UID when it falls back to a general class (PS3.4 B.4.2.1).
    keyword: ReferencedSOPClassUID
    message: is not the SOP class of the instance referred to
    anywhere: true
    except: *no-instances
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: has_value(SOPClassUID)
    has: [SOPClassUID, OriginalSpecializedSOPClassUID, RelatedGeneralSOPClassUID]

  - id: reference-patient
    summary: A reference leads to an instance of another patient
    section: PS3.3 A.1.2.1
    note: >-
      The text seldom bars it, and one patient may have several IDs. Within one study, two IDs are a
      study-mismatch. A structured display may compare patients (A.33.5.1), and a plan may be
      verified on a phantom.
    severity: warning
    keyword: PatientID
    message: is not that of the instance referred to
    anywhere: true
    except: *no-instances
    let:
      is_phantom: has_value(top.QualityControlSubject) and top.QualityControlSubject == "YES"
    when: >-
      has_value(top.PatientID) and not is_phantom and not iod(basic_structured_display)
      and not RTPlanRelationship == "VERIFIED_PLAN"
    target: ReferencedSOPInstanceUID
    demand: overlaps
    says:
      - top.PatientID
      - top.StudyInstanceUID
      - x.PatientID for x in top.OtherPatientIDsSequence if has_value(x.PatientID)
      - x.PatientID for x in top.SourcePatientGroupIdentificationSequence if has_value(x.PatientID)
    target_when: has_value(PatientID) and not is_phantom
    has:
      - PatientID
      - StudyInstanceUID
      - x.PatientID for x in OtherPatientIDsSequence if has_value(x.PatientID)
      - x.PatientID for x in SourcePatientGroupIdentificationSequence if has_value(x.PatientID)

  - id: reference-series
    summary: &series An instance is listed under another series than its own
    section: PS3.3 Table C.12-8
    keyword: SeriesInstanceUID
    message: &series-message is not the series of an instance listed under it
    tables: common_instance_reference
    within: [ReferencedSeriesSequence, ReferencedInstanceSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table 10-4
    keyword: SeriesInstanceUID
    message: *series-message
    tables: series_and_instance_reference
    within: [ReferencedSeriesSequence, ReferencedInstanceSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table C.17-3a
    keyword: SeriesInstanceUID
    message: *series-message
    tables: hierarchical_series_reference
    within: [ReferencedSOPSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table C.11.11-1b
    keyword: SeriesInstanceUID
    message: *series-message
    tables: presentation_state_relationship_macro
    within: [ReferencedSeriesSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table C.11.33-1
    keyword: SeriesInstanceUID
    message: *series-message
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table C.8-41
    keyword: SeriesInstanceUID
    message: *series-message
    tables: structure_set
    within:
      - ReferencedFrameOfReferenceSequence
      - RTReferencedStudySequence
      - RTReferencedSeriesSequence
      - ContourImageSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table 10-3b
    keyword: SeriesInstanceUID
    message: *series-message
    tables: referenced_instances_and_access
    within: [ReferencedSOPSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table 10-13
    keyword: SeriesInstanceUID
    message: *series-message
    tables: general_contributing_sources
    within:
      - ContributingSOPInstancesReferenceSequence
      - ReferencedSeriesSequence
      - ReferencedInstanceSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table 10.37-1
    keyword: SeriesInstanceUID
    message: *series-message
    tables: related_information_entities
    within: [ReferencedStudySequence, ReferencedSeriesSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table 10.37-1
    keyword: SeriesInstanceUID
    message: *series-message
    tables: related_information_entities
    within: [ReferencedStudySequence, ReferencedSeriesSequence, ReferencedInstanceSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table C.39.1-1
    keyword: SeriesInstanceUID
    message: *series-message
    tables: waveform_presentation_state_relationship
    within: [ReferencedSeriesSequence, ReferencedInstanceSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-series
    summary: *series
    section: PS3.3 Table C.39.1-1
    keyword: SeriesInstanceUID
    message: *series-message
    tables: waveform_presentation_state_relationship
    within: [ReferencedSeriesSequence, ReferencedWaveformSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SeriesInstanceUID
    has: SeriesInstanceUID

  - id: reference-study
    summary: &study An instance is listed under another study than its own
    section: PS3.3 Table C.12-8
    keyword: StudyInstanceUID
    message: &study-message is not the study of an instance listed under it
    tables: common_instance_reference
    within:
      - StudiesContainingOtherReferencedInstancesSequence
      - ReferencedSeriesSequence
      - ReferencedInstanceSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table C.12-8
    keyword: StudyInstanceUID
    message: >-
      is not the study of an instance listed here, so that belongs in
      StudiesContainingOtherReferencedInstancesSequence
    tables: common_instance_reference
    within: [ReferencedSeriesSequence, ReferencedInstanceSequence]
    when: >-
      not any(i.ReferencedSOPInstanceUID == item.ReferencedSOPInstanceUID for o in
      top.StudiesContainingOtherReferencedInstancesSequence for s in o.ReferencedSeriesSequence for
      i in s.ReferencedInstanceSequence)
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table C.17-3
    keyword: StudyInstanceUID
    message: *study-message
    tables: hierarchical_sop_instance_reference
    within: [ReferencedSeriesSequence, ReferencedSOPSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table C.11.11-1b
    keyword: StudyInstanceUID
    message: *study-message
    tables: presentation_state_relationship_macro
    within: [ReferencedSeriesSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table C.11.33-1
    keyword: StudyInstanceUID
    message: *study-message
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table 10-3b
    keyword: StudyInstanceUID
    message: *study-message
    tables: referenced_instances_and_access
    within: [ReferencedSOPSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table 10-13
    keyword: StudyInstanceUID
    message: *study-message
    tables: general_contributing_sources
    within:
      - ContributingSOPInstancesReferenceSequence
      - ReferencedSeriesSequence
      - ReferencedInstanceSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table 10.37-1
    keyword: StudyInstanceUID
    message: *study-message
    tables: related_information_entities
    within: [ReferencedStudySequence, ReferencedSeriesSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table 10.37-1
    keyword: StudyInstanceUID
    message: *study-message
    tables: related_information_entities
    within: [ReferencedStudySequence, ReferencedSeriesSequence, ReferencedInstanceSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.StudyInstanceUID
    has: StudyInstanceUID

  - id: implied-reference-study
    summary: A structure set lists an image under another study than its own
    section: PS3.3 Table C.8-41
    note: The text does not say that the SOP Instance UID of a study is its Study Instance UID.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    message: of RTReferencedStudySequence is not the study of an image listed under it
    tables: structure_set
    within:
      - ReferencedFrameOfReferenceSequence
      - RTReferencedStudySequence
      - RTReferencedSeriesSequence
      - ContourImageSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.ReferencedSOPInstanceUID
    has: StudyInstanceUID

  - id: reference-study
    summary: *study
    section: PS3.3 Table C.7-5a
    keyword: StudyInstanceUID
    message: is not the study of the series named beside it
    tables: general_series
    within: RelatedSeriesSequence
    target: SeriesInstanceUID
    key: SeriesInstanceUID
    demand: equal
    says: this
    has: StudyInstanceUID

  - id: reference-frame-of-reference
    summary: &frame-of-reference >-
      A reference leads to an image in another frame of reference than it must have
    section: PS3.3 A.51.1
    keyword: FrameOfReferenceUID
    message: &frame-of-reference-message is not that of the image referred to
    tables: derivation_image
    iods: segmentation
    within: [DerivationImageSequence, SourceImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 A.51.1
    keyword: FrameOfReferenceUID
    message: *frame-of-reference-message
    tables: general_reference
    iods: segmentation
    within: SourceImageSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID
    unless: reference-frame-of-reference

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 A.51.1
    keyword: FrameOfReferenceUID
    message: is absent, but the image referred to has one
    tables: derivation_image
    iods: segmentation
    within: [DerivationImageSequence, SourceImageSequence]
    when: absent(top.FrameOfReferenceUID)
    target: ReferencedSOPInstanceUID
    demand: equal
    says: '"none"'
    has: FrameOfReferenceUID

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 A.83.4.1
    keyword: FrameOfReferenceUID
    message: *frame-of-reference-message
    iods: ophthalmic_optical_coherence_tomography_en_face_image
    within: SourceImageSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 C.7.6.16.2.5.1
    keyword: FrameOfReferenceUID
    message: is not that of the localizer
    tables: referenced_image
    within: ReferencedImageSequence
    when: has_code(PurposeOfReferenceCodeSequence, "121311", "DCM")
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 C.8.8.5.1
    keyword: FrameOfReferenceUID
    message: is not that of an image listed under it
    tables: structure_set
    within:
      - ReferencedFrameOfReferenceSequence
      - RTReferencedStudySequence
      - RTReferencedSeriesSequence
      - ContourImageSequence
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.parent.parent.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 Table C.20.2-1
    keyword: FrameOfReferenceUID
    message: is not that of an image listed under it
    tables: spatial_registration
    within: [RegistrationSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-frame-of-reference
    summary: *frame-of-reference
    section: PS3.3 Table C.20.3-1
    keyword: SourceFrameOfReferenceUID
    message: is not the frame of reference of an image listed under it
    tables: deformable_spatial_registration
    within: [DeformableRegistrationSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.SourceFrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: implied-frame-of-reference
    summary: &implied-frame-of-reference >-
      A reference leads to an instance in another frame of reference than the standard implies
    section: PS3.3 A.51.1
    note: The list may also hold instances that were not segmented.
    severity: warning
    keyword: FrameOfReferenceUID
    message: &implied-frame-of-reference-message is not that of the instance referred to
    tables: common_instance_reference
    iods: segmentation
    within: [ReferencedSeriesSequence, ReferencedInstanceSequence]
    when: absent(top.SourceImageSequence) and all(absent(f.DerivationImageSequence) for f in frames)
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: implied-frame-of-reference
    summary: *implied-frame-of-reference
    section: PS3.3 Table C.8-42
    severity: warning
    keyword: ReferencedFrameOfReferenceUID
    message: of the contour's ROI is not the frame of reference of its image
    tables: roi_contour
    within: [ROIContourSequence, ContourSequence, ContourImageSequence]
    target: ReferencedSOPInstanceUID
    demand: among
    says: >-
      r.ReferencedFrameOfReferenceUID for r in top.StructureSetROISequence if r.ROINumber ==
      parent.parent.ReferencedROINumber
      and (absent(top.ReferencedFrameOfReferenceSequence) or any(
        f.FrameOfReferenceUID == r.ReferencedFrameOfReferenceUID
        for f in top.ReferencedFrameOfReferenceSequence))
    has: FrameOfReferenceUID
    unless: reference-frame-of-reference

  - id: implied-frame-of-reference
    summary: *implied-frame-of-reference
    section: PS3.3 Table C.21.2-1
    severity: warning
    keyword: FrameOfReferenceUID
    message: *implied-frame-of-reference-message
    tables: spatial_fiducials
    within: [FiducialSetSequence, ReferencedImageSequence]
    target: ReferencedSOPInstanceUID
    demand: equal
    says: parent.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: implied-frame-of-reference
    summary: *implied-frame-of-reference
    section: PS3.3 C.37.1.2.1.1
    severity: warning
    keyword: FrameOfReferenceUID
    message: *implied-frame-of-reference-message
    tables: microscopy_bulk_simple_annotations
    within: ReferencedImageSequence
    when: top.AnnotationCoordinateType == "3D"
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: implied-frame-of-reference
    summary: *implied-frame-of-reference
    section: PS3.3 C.8.8.9.1
    severity: warning
    keyword: FrameOfReferenceUID
    message: is none of those of the structure set referred to
    tables: rt_general_plan
    within: ReferencedStructureSetSequence
    target: ReferencedSOPInstanceUID
    demand: among
    says: top.FrameOfReferenceUID
    target_when: iod(rt_structure_set) and has_value(StructureSetROISequence)
    has:
      - FrameOfReferenceUID
      - x.FrameOfReferenceUID for x in ReferencedFrameOfReferenceSequence
      - x.ReferencedFrameOfReferenceUID for x in StructureSetROISequence

  - id: implied-frame-of-reference
    summary: *implied-frame-of-reference
    section: PS3.3 Table C.8-39
    note: A dose that was summed or transformed may lie in another.
    severity: warning
    keyword: FrameOfReferenceUID
    message: *implied-frame-of-reference-message
    tables: rt_dose
    within: ReferencedRTPlanSequence
    when: >-
      item_count() == 1 and absent(top.ReferencedSpatialRegistrationSequence) and
      (absent(top.SpatialTransformOfDose) or top.SpatialTransformOfDose == "NONE")
    target: ReferencedSOPInstanceUID
    demand: equal
    says: top.FrameOfReferenceUID
    has: FrameOfReferenceUID

  - id: reference-frame
    summary: A reference names a frame that its target lacks
    section: PS3.3 Table 10-3
    keyword: ReferencedFrameNumber
    message: is beyond the last frame of the instance referred to
    anywhere: true
    target: ReferencedSOPInstanceUID
    demand: at_most
    says: this
    target_when: >-
      NumberOfFrames >= 1 or (absent(NumberOfFrames) and present(Rows)
      and absent(FrameIncrementPointer) and absent(SharedFunctionalGroupsSequence))
    has: NumberOfFrames if present(NumberOfFrames) else 1
    unless: reference-class

  - id: reference-segment
    summary: &segment A reference names a segment that its target lacks
    section: PS3.3 Table 10-3
    keyword: ReferencedSegmentNumber
    message: &segment-message is no segment of the instance referred to
    anywhere: true
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: &has-segments has_value(SegmentSequence)
    has: &segments s.SegmentNumber for s in SegmentSequence
    unless: reference-class

  - id: reference-segment
    summary: *segment
    section: PS3.3 Table C.36.9-1
    keyword: ReferencedSegmentNumber
    message: *segment-message
    tables: segment_reference
    within: [SegmentReferenceSequence, DirectSegmentReferenceSequence]
    target: ReferencedSOPSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-segments
    has: *segments
    unless: reference-class

  - id: reference-roi
    summary: &roi A reference names an ROI that the structure set lacks
    section: PS3.3 Table C.8-41
    keyword: ReferencedROINumber
    message: &roi-message is no ROI of the structure set referred to
    anywhere: true
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: &has-rois has_value(StructureSetROISequence)
    has: &rois r.ROINumber for r in StructureSetROISequence
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.36.9-1
    keyword: ReferencedROINumber
    message: *roi-message
    tables: segment_reference
    within: [SegmentReferenceSequence, DirectSegmentReferenceSequence]
    target: ReferencedSOPSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-40
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_dvh
    within: [DVHSequence, DVHReferencedROISequence]
    when: &one-structure-set count(top.ReferencedStructureSetSequence) == 1
    target: &structure-set top.ReferencedStructureSetSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-46
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_prescription
    within: [DoseReferenceSequence]
    when: *one-structure-set
    target: *structure-set
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-50
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_beams
    within: [BeamSequence, ReferencedBolusSequence]
    when: *one-structure-set
    target: *structure-set
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8.8.25-1
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_ion_beams
    within: [IonBeamSequence, ReferencedBolusSequence]
    when: *one-structure-set
    target: *structure-set
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-51
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, BrachyAccessoryDeviceSequence]
    when: *one-structure-set
    target: *structure-set
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-51
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence]
    when: *one-structure-set
    target: *structure-set
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-51
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_brachy_application_setups
    within: [ApplicationSetupSequence, ChannelSequence, ChannelShieldSequence]
    when: *one-structure-set
    target: *structure-set
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-roi
    summary: *roi
    section: PS3.3 Table C.8-39
    keyword: ReferencedROINumber
    message: *roi-message
    tables: rt_dose
    within: [PlanOverviewSequence, PrescriptionOverviewSequence]
    when: count(parent.ReferencedStructureSetSequence) == 1
    target: parent.ReferencedStructureSetSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-rois
    has: *rois
    unless: reference-class

  - id: reference-fraction-group
    summary: &fraction-group A reference names a fraction group that the plan lacks
    section: PS3.3 Table C.8-39
    keyword: ReferencedFractionGroupNumber
    message: &fraction-group-message is no fraction group of the plan referred to
    tables: rt_dose
    within: [ReferencedRTPlanSequence, ReferencedFractionGroupSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: &is-plan iod(rt_plan, rt_ion_plan)
    has: &fraction-groups g.FractionGroupNumber for g in FractionGroupSequence
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8-38
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_image
    when: &one-plan count(top.ReferencedRTPlanSequence) == 1
    target: &plan top.ReferencedRTPlanSequence[1].ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8-57
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_beams_session_record
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8-58
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_brachy_session_record
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_ion_beams_session_record
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8-59
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_treatment_summary_record
    within: FractionGroupSummarySequence
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8.8.29-1
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_beams_delivery_instruction
    within: BeamTaskSequence
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8.8.31-1
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: [rt_beams_salvage_record, rt_ion_beams_salvage_record]
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-fraction-group
    summary: *fraction-group
    section: PS3.3 Table C.8.8.30-1
    keyword: ReferencedFractionGroupNumber
    message: *fraction-group-message
    tables: rt_brachy_application_setup_delivery_instruction
    when: *one-plan
    target: >-
      ReferencedRTPlanSequence[1].ReferencedSeriesSequence[1].ReferencedSOPSequence[1]
      .ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *is-plan
    has: *fraction-groups
    unless: reference-class

  - id: reference-beam
    summary: &beam A reference names a beam that the plan or the record lacks
    section: PS3.3 C.36.2.1.6.1.4
    keyword: ReferencedBeamNumber
    message: &beam-message is no beam of the instance referred to
    anywhere: true
    target: ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: &has-beams >-
      iod(rt_plan, rt_ion_plan, rt_beams_treatment_record, rt_ion_beams_treatment_record)
    has: &beams
      - b.BeamNumber for b in BeamSequence
      - b.BeamNumber for b in IonBeamSequence
      - b.ReferencedBeamNumber for b in TreatmentSessionBeamSequence
      - b.ReferencedBeamNumber for b in TreatmentSessionIonBeamSequence
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8-39
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_dose
    within: [ReferencedRTPlanSequence, ReferencedFractionGroupSequence, ReferencedBeamSequence]
    target: parent.parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8-39
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_dose
    within: [ReferencedTreatmentRecordSequence, ReferencedBeamSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.36.2.4.12-1
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_equipment_mapping_and_plan_reference
    within: [ReferencedRTPlanSequence, ReferencedBeamSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.36.2.3.3-1
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_patient_position_scope_with_legacy_support
    within: [ReferencedRTPlanSequence, BeamSequence]
    target: parent.ReferencedSOPInstanceUID
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8-38
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_image
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8-57
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_beams_session_record
    within: TreatmentSessionBeamSequence
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8.8.26-1
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_ion_beams_session_record
    within: TreatmentSessionIonBeamSequence
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8.8.29-1
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_beams_delivery_instruction
    within: BeamTaskSequence
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.8.8.29-1
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_beams_delivery_instruction
    within: OmittedBeamTaskSequence
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class

  - id: reference-beam
    summary: *beam
    section: PS3.3 Table C.36.2.2.23-1
    keyword: ReferencedBeamNumber
    message: *beam-message
    tables: rt_salvage_session_beam
    when: *one-plan
    target: *plan
    demand: among
    says: this
    target_when: *has-beams
    has: *beams
    unless: reference-class
