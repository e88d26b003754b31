# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Common Instance Reference
table: C.12-8
section: C.12.2
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5107eeaf3fe7
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedInstanceSequence
        type: 1
        attributes:
          - include: sop_instance_reference
  - keyword: StudiesContainingOtherReferencedInstancesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fc19e6d17fc2
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - include: series_and_instance_reference
