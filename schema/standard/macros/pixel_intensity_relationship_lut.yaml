# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pixel Intensity Relationship LUT
table: C.7.6.16-14
section: C.7.6.16.2.13
attributes:
  - keyword: PixelIntensityRelationshipLUTSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: LUTDescriptor
        type: 1
      - keyword: LUTData
        type: 1
      - keyword: LUTFunction
        type: 1
        defined:
          - TO_LOG
          - TO_LINEAR
