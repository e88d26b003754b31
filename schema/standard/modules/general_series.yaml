# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Series
table: C.7-5a
section: C.7.3.1
attributes:
  - keyword: Modality
    type: 1
  - keyword: SeriesInstanceUID
    type: 1
  - keyword: SeriesNumber
    type: 2
  - keyword: Laterality
    type: 2C
    required_if: fact(paired_body_part) and absent(top.ImageLaterality) and absent(frame.FrameLaterality) and absent(top.MeasurementLaterality)
    otherwise: unknown
    sentence: 2d64e5586540
    origin: reading
    enumerated:
      - R
      - L
  - keyword: SeriesDate
    type: 3
  - keyword: SeriesTime
    type: 3
  - keyword: PerformingPhysicianName
    type: 3
  - keyword: PerformingPhysicianIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: ProtocolName
    type: 3
  - keyword: SeriesDescription
    type: 3
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: OperatorsName
    type: 3
  - keyword: OperatorIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - include: person_identification
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: RelatedSeriesSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: BodyPartExamined
    type: 3
  - keyword: PatientPosition
    type: 2C
    required_if: absent(PatientOrientationCodeSequence) and top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.2", "1.2.840.10008.5.1.4.1.1.4", "1.2.840.10008.5.1.4.1.1.2.1", "1.2.840.10008.5.1.4.1.1.4.1", "1.2.840.10008.5.1.4.1.1.4.3", "1.2.840.10008.5.1.4.1.1.4.2")
    otherwise: absent(PatientOrientationCodeSequence) or unknown
    sentence: 7bf42a4bca19
    origin: reading
    gap: true
    defined:
      - HFP
      - HFS
      - HFDR
      - HFDL
      - FFDR
      - FFDL
      - FFP
      - FFS
      - LFP
      - LFS
      - RFP
      - RFS
      - AFDR
      - AFDL
      - PFDR
      - PFDL
  - keyword: SmallestPixelValueInSeries
    type: 3
  - keyword: LargestPixelValueInSeries
    type: 3
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
  - keyword: AnatomicalOrientationType
    type: 1C
    required_if: fact(patient_is_animal) and fact(quadruped_axes)
    otherwise: allowed
    sentence: 784adf70c9ff
    origin: reading
    enumerated:
      - BIPED
      - QUADRUPED
  - keyword: TreatmentSessionUID
    type: 3
