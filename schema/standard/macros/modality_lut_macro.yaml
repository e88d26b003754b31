# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Modality LUT
table: C.11-1b
section: C.11
attributes:
  - keyword: ModalityLUTSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 314a7c00aeb4
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: ModalityLUTType
        type: 1
      - keyword: LUTData
        type: 1
  - keyword: RescaleIntercept
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f0fad17e62b5
  - keyword: RescaleSlope
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 32de285c371f
  - keyword: RescaleType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0fae822ff026
