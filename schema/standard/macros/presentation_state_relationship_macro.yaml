# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Relationship
table: C.11.11-1b
section: C.11.11.1
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedImageSequence
        type: 1
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
