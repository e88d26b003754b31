# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation
table: C.8.20-3
section: C.8.20.3.1
attributes:
  - keyword: SegmentIdentificationSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReferencedSegmentNumber
        type: 1
