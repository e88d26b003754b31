# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Pixel Shift
table: C.7.6.16-15
section: C.7.6.16.2.14
attributes:
  - keyword: FramePixelShiftSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SubtractionItemID
        type: 1
      - keyword: MaskSubPixelShift
        type: 1
