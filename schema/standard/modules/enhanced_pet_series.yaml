# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Series
table: C.8.22-1
section: C.8.22.1
attributes:
  - keyword: Modality
    type: 1
    value_sets:
      - enumerated:
          - PT
        origin: grammar
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 79fd2a933692
    attributes:
      - include: sop_instance_reference
  - keyword: RelatedSeriesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e1fdfeb8cd1e
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: PurposeOfReferenceCodeSequence
        type: 2
        attributes:
          - include: code_sequence
