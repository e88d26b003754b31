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
    required_if: unread
    otherwise: unknown
    sentence: f7a276fe25b0
    value_sets:
      - enumerated:
          - R
          - L
        origin: grammar
  - keyword: SeriesDate
    type: 3
  - keyword: SeriesTime
    type: 3
  - keyword: PerformingPhysicianName
    type: 3
  - keyword: PerformingPhysicianIdentificationSequence
    type: 3
    attributes:
      - include: person_identification
  - keyword: ProtocolName
    type: 3
  - keyword: SeriesDescription
    type: 3
  - keyword: SeriesDescriptionCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: OperatorsName
    type: 3
  - keyword: OperatorIdentificationSequence
    type: 3
    attributes:
      - include: person_identification
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 3
    attributes:
      - include: sop_instance_reference
  - keyword: RelatedSeriesSequence
    type: 3
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        attributes:
          - include: code_sequence
  - keyword: BodyPartExamined
    type: 3
  - keyword: PatientPosition
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: bca8d7548d94
  - keyword: SmallestPixelValueInSeries
    type: 3
  - keyword: LargestPixelValueInSeries
    type: 3
  - keyword: RequestAttributesSequence
    type: 3
    attributes:
      - include: request_attributes
  - include: performed_procedure_step_summary
  - keyword: AnatomicalOrientationType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2275003d8d7c
    value_sets:
      - enumerated:
          - BIPED
          - QUADRUPED
        origin: grammar
  - keyword: TreatmentSessionUID
    type: 3
