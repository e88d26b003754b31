# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Series and Instance Reference
table: 10-4
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedInstanceSequence
        type: 1
        items: 1-n
        attributes:
          - include: sop_instance_reference
