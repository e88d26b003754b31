# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mask
table: C.7-16
section: C.7.6.10
attributes:
  - keyword: MaskSubtractionSequence
    type: 1
    attributes:
      - keyword: MaskOperation
        type: 1
      - keyword: SubtractionItemID
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d0e88a13a020
      - keyword: ApplicableFrameRange
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ddab27d9061e
      - keyword: MaskFrameNumbers
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0f432fb6d4a0
      - keyword: ContrastFrameAveraging
        type: 3
      - keyword: MaskSubPixelShift
        type: 3
      - keyword: TIDOffset
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 9f69e27ecbf6
      - keyword: MaskOperationExplanation
        type: 3
      - keyword: MaskSelectionMode
        type: 3
        value_sets:
          - enumerated:
              - SYSTEM
              - USER
            origin: grammar
  - keyword: RecommendedViewingMode
    type: 2
    value_sets:
      - defined:
          - SUB
          - NAT
        origin: grammar
