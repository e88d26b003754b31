# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-frame
table: C.7-14
section: C.7.6.6
attributes:
  - keyword: NumberOfFrames
    type: 1
  - keyword: FrameIncrementPointer
    type: 1
  - keyword: StereoPairsPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: EncapsulatedPixelDataValueTotalLength
    type: 3
