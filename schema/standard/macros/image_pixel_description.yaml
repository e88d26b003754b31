# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Pixel Description
table: C.7-11c
section: C.7.6.3.3
attributes:
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    defined:
      - MONOCHROME1
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - HSV
      - ARGB
      - CMYK
      - YBR_FULL
      - YBR_FULL_422
      - YBR_PARTIAL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
  - keyword: Rows
    type: 1
  - keyword: Columns
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
      - 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
      - 1
  - keyword: PixelAspectRatio
    type: 1C
    required_if: fact(pixels_not_square) and absent(top.PixelSpacing) and absent(top.ImagerPixelSpacing) and absent(top.NominalScannedPixelSpacing) and absent(frame.PixelSpacing) and absent(frame.ImagerPixelSpacing)
    otherwise: unknown
    sentence: 17dc9d5f2eda
    origin: reading
  - keyword: SmallestImagePixelValue
    type: 3
  - keyword: LargestImagePixelValue
    type: 3
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
  - keyword: RedPaletteColorLookupTableData
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
  - keyword: ICCProfile
    type: 3
    otherwise: allowed
    forbidden_if: present(item.OpticalPathSequence)
    sentence: 4d680c7fcc37
    origin: reading
  - keyword: ColorSpace
    type: 3
    otherwise: allowed
    forbidden_if: present(OpticalPathSequence)
    sentence: 409bd9c18297
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
