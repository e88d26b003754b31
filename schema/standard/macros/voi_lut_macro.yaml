# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VOI LUT
table: C.11-2b
section: C.11
attributes:
  - keyword: VOILUTSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4e7f9b9b37f8
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: LUTData
        type: 1
  - keyword: WindowCenter
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2f19b1713c2b
  - keyword: WindowWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6e4283a76472
  - keyword: WindowCenterWidthExplanation
    type: 3
  - keyword: VOILUTFunction
    type: 3
    value_sets:
      - defined:
          - LINEAR
          - LINEAR_EXACT
          - SIGMOID
        origin: grammar
