# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Double Floating Point Image Pixel
table: C.7.6.25-1
section: C.7.6.25
attributes:
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: Rows
    type: 1
  - keyword: Columns
    type: 1
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 32
        origin: grammar
      - enumerated:
          - 64
        origin: grammar
  - keyword: DoubleFloatPixelData
    type: 1
  - keyword: PixelAspectRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e347f1ab28a2
  - keyword: DoubleFloatPixelPaddingValue
    type: 3
  - keyword: DoubleFloatPixelPaddingRangeLimit
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 237b1e682b13
