# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MPR Volumetric Presentation State Display
table: C.11.27-1
section: C.11.27
attributes:
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - MONOCHROME
      - TRUE_COLOR
  - keyword: PresentationStateClassificationComponentSequence
    type: 2C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
    items: 1-n
    attributes:
      - keyword: ComponentType
        type: 1
        enumerated:
          - ONE_TO_RGBA
          - TWO_TO_RGBA
      - keyword: ComponentInputSequence
        type: 1
        checks:
          - require: not (ComponentType == "ONE_TO_RGBA") or count(this) == 1
            sentence: ee9a0b285cf5
          - require: not (ComponentType == "TWO_TO_RGBA") or count(this) == 2
            sentence: c82c050490bc
        attributes:
          - keyword: VolumetricPresentationInputIndex
            type: 1
          - keyword: BitsMappedToColorLookupTable
            type: 3
      - keyword: RGBLUTTransferFunction
        type: 1
        enumerated:
          - EQUAL_RGB
          - TABLE
      - keyword: AlphaLUTTransferFunction
        type: 1C
        required_if: count(PresentationStateClassificationComponentSequence) > 1
        sentence: 39928be1a6f1
        enumerated:
          - NONE
          - IDENTITY
          - TABLE
      - keyword: RedPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: 9da1e1faa516
      - keyword: GreenPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: 9da1e1faa516
      - keyword: BluePaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: 9da1e1faa516
      - keyword: AlphaPaletteColorLookupTableDescriptor
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE"
        sentence: ba279757d165
      - keyword: PaletteColorLookupTableUID
        type: 3
      - keyword: RedPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE" and absent(SegmentedRedPaletteColorLookupTableData)
        sentence: 94d1164e33cb
      - keyword: GreenPaletteColorLookupTableData
        type: 1C
        required_if: present(RedPaletteColorLookupTableData)
        sentence: 1e4e2f7fa1e7
      - keyword: BluePaletteColorLookupTableData
        type: 1C
        required_if: present(RedPaletteColorLookupTableData)
        sentence: 1e4e2f7fa1e7
      - keyword: AlphaPaletteColorLookupTableData
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE" and absent(SegmentedAlphaPaletteColorLookupTableData)
        sentence: fd4973d1b6dc
      - keyword: SegmentedRedPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE" and absent(RedPaletteColorLookupTableData)
        sentence: c45468fcbc85
      - keyword: SegmentedGreenPaletteColorLookupTableData
        type: 1C
        required_if: present(SegmentedRedPaletteColorLookupTableData)
        sentence: ff6e8266443d
      - keyword: SegmentedBluePaletteColorLookupTableData
        type: 1C
        required_if: present(SegmentedRedPaletteColorLookupTableData)
        sentence: ff6e8266443d
      - keyword: SegmentedAlphaPaletteColorLookupTableData
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE" and absent(AlphaPaletteColorLookupTableData)
        sentence: 1aa5d42f8a04
  - keyword: PresentationStateCompositorComponentSequence
    type: 2C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
    checks:
      - require: not has_value(PresentationStateClassificationComponentSequence) or count(this) == count(PresentationStateClassificationComponentSequence) - 1
        sentence: a396aa9fbee4
    attributes:
      - keyword: WeightingTransferFunctionSequence
        type: 1
        items: 2
        attributes:
          - keyword: LUTDescriptor
            type: 1
          - keyword: LUTData
            type: 1
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PixelPresentation == "MONOCHROME"
    sentence: 2e457a96f03f
    enumerated:
      - IDENTITY
      - INVERSE
  - keyword: ICCProfile
    type: 1C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
  - keyword: ColorSpace
    type: 1C
    required_if: PixelPresentation == "TRUE_COLOR" and fact(standard_color_space)
    sentence: ee7c1c7d047f
    origin: reading
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
