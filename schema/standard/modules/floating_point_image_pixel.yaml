# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Floating Point Image Pixel
table: C.7.6.24-1
section: C.7.6.24
attributes:
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
  - keyword: Rows
    type: 1
  - keyword: Columns
    type: 1
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 32
  - keyword: FloatPixelData
    type: 1
  - keyword: PixelAspectRatio
    type: 1C
    required_if: fact(pixels_not_square) and absent(top.PixelSpacing) and absent(top.ImagerPixelSpacing) and absent(top.NominalScannedPixelSpacing) and absent(frame.PixelSpacing) and absent(frame.ImagerPixelSpacing)
    otherwise: unknown
    sentence: 17dc9d5f2eda
    origin: reading
  - keyword: FloatPixelPaddingValue
    type: 3
  - keyword: FloatPixelPaddingRangeLimit
    type: 1C
    required_if: present(FloatPixelPaddingValue)
    sentence: dd9e71c59a98
