# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VOI LUT
table: C.11-2b
section: C.11
attributes:
  - keyword: VOILUTSequence
    type: 1C
    required_if: absent(WindowCenter)
    otherwise: allowed
    sentence: 7bf9511d4e3e
    items: 1-n
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: LUTData
        type: 1
  - keyword: WindowCenter
    type: 1C
    required_if: absent(VOILUTSequence)
    otherwise: allowed
    sentence: cb2dafbee1f6
  - keyword: WindowWidth
    type: 1C
    required_if: present(WindowCenter)
    sentence: 1f2edcc4e210
  - keyword: WindowCenterWidthExplanation
    type: 3
  - keyword: VOILUTFunction
    type: 3
    defined:
      - LINEAR
      - LINEAR_EXACT
      - SIGMOID
