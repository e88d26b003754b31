# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Softcopy Presentation LUT
table: C.11.6-1
section: C.11.6
attributes:
  - keyword: PresentationLUTSequence
    type: 1C
    required_if: absent(PresentationLUTShape)
    sentence: bd886e6407fe
    items: 1
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTExplanation
        type: 3
      - keyword: LUTData
        type: 1
  - keyword: PresentationLUTShape
    type: 1C
    required_if: absent(PresentationLUTSequence)
    sentence: 2303e7daf966
    enumerated:
      - IDENTITY
      - INVERSE
