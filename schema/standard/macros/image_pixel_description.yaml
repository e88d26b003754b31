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
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
          - 1
        origin: grammar
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 94549897c0df
  - keyword: PixelAspectRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e347f1ab28a2
  - keyword: SmallestImagePixelValue
    type: 3
  - keyword: LargestImagePixelValue
    type: 3
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3544ecc1ca94
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c94db0d63f41
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e0937b58fcbb
  - keyword: RedPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 42f63e5c68eb
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 989e61fd8435
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 553244e09eeb
  - keyword: ICCProfile
    type: 3
  - keyword: ColorSpace
    type: 3
