# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Unassigned Per-Frame Converted Attributes
table: C.7.6.16.2.25.2-1
section: C.7.6.16.2.25.2
attributes:
  - keyword: UnassignedPerFrameConvertedAttributesSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6eed1fdc46f7
    attributes:
      - wildcard: any
