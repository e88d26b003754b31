# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Common Instance Reference
table: C.12-8
section: C.12.2
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1C
    required_if: fact(refers_within_study)
    sentence: fec255505e15
    items: 1-n
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedInstanceSequence
        type: 1
        items: 1-n
        attributes:
          - include: sop_instance_reference
  - keyword: StudiesContainingOtherReferencedInstancesSequence
    type: 1C
    required_if: fact(refers_to_other_studies)
    sentence: 78dc1c0ea03c
    items: 1-n
    attributes:
      - keyword: StudyInstanceUID
        type: 1
      - include: series_and_instance_reference
