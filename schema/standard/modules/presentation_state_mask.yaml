# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Mask
table: C.11.13-1
section: C.11.13
attributes:
  - keyword: MaskSubtractionSequence
    type: 1C
    required_if: module_present(mask)
    otherwise: allowed
    sentence: aa294ec3f2d2
    origin: reading
    items: 1
    attributes:
      - keyword: MaskOperation
        type: 1
        enumerated:
          - AVG_SUB
          - TID
      - keyword: ContrastFrameAveraging
        type: 1C
        required_if: count(item.MaskFrameNumbers) > 1
        sentence: 2c70ada085ee
        origin: reading
  - keyword: RecommendedViewingMode
    type: 1C
    required_if: present(MaskSubtractionSequence)
    sentence: 717627eb146c
    enumerated:
      - SUB
