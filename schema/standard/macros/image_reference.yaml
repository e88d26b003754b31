# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Reference
table: C.18.4-1
section: C.18.4
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2abee447e7b7
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1eade7cc1086
      - keyword: ReferencedSOPSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedRealWorldValueMappingInstanceSequence
        type: 3
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: IconImageSequence
        type: 3
        items: 1
        attributes:
          - include: image_pixel_macro
