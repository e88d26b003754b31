# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Unassigned Per-Frame Converted Attributes
table: C.7.6.16.2.25.2-1
section: C.7.6.16.2.25.2
attributes:
  - keyword: UnassignedPerFrameConvertedAttributesSequence
    type: 1C
    required_if: fact(unassigned_frame_attributes)
    sentence: a47f541ce145
    items: 1
    attributes:
      - wildcard: any
