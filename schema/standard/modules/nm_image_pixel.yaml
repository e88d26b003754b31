# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Image Pixel
table: C.8-6
section: C.8.4.7
attributes:
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelSpacing
    type: 2
