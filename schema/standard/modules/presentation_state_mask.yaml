# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Mask
table: C.11.13-1
section: C.11.13
attributes:
  - keyword: MaskSubtractionSequence
    type: 1C
    required_if: module_present(mask)
    sentence: aa294ec3f2d2
    items: 1
    attributes:
      - keyword: MaskOperation
        type: 1
        value_sets:
          - enumerated:
              - AVG_SUB
              - TID
            origin: grammar
      - keyword: ContrastFrameAveraging
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2c70ada085ee
  - keyword: RecommendedViewingMode
    type: 1C
    required_if: present(MaskSubtractionSequence)
    sentence: 717627eb146c
    value_sets:
      - enumerated:
          - SUB
        origin: grammar
