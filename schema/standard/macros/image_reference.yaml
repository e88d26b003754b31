# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Reference
table: C.18.4-1
section: C.18.4
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedFrameNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 21604ad29ad3
      - keyword: ReferencedSegmentNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e1ea2607f190
      - keyword: ReferencedSOPSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedRealWorldValueMappingInstanceSequence
        type: 3
        attributes:
          - include: sop_instance_reference
      - keyword: IconImageSequence
        type: 3
        attributes:
          - include: image_pixel_macro
