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
          - 64
        origin: grammar
  - keyword: DoubleFloatPixelData
    type: 1
  - keyword: PixelAspectRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 17dc9d5f2eda
  - keyword: DoubleFloatPixelPaddingValue
    type: 3
  - keyword: DoubleFloatPixelPaddingRangeLimit
    type: 1C
    required_if: present(DoubleFloatPixelPaddingValue)
    sentence: ea13abe41ea7
