# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Mask
table: C.11.13-1
section: C.11.13
attributes:
  - keyword: MaskSubtractionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8211e186b7b7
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
        sentence: 90cc71946308
  - keyword: RecommendedViewingMode
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 683b8b83bf2f
    value_sets:
      - enumerated:
          - SUB
        origin: grammar
