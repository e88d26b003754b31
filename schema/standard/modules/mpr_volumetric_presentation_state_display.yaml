# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MPR Volumetric Presentation State Display
table: C.11.27-1
section: C.11.27
attributes:
  - keyword: PixelPresentation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME
          - TRUE_COLOR
        origin: grammar
  - keyword: PresentationStateClassificationComponentSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: b88a306b6558
    attributes:
      - keyword: ComponentType
        type: 1
        value_sets:
          - enumerated:
              - ONE_TO_RGBA
              - TWO_TO_RGBA
            origin: grammar
      - keyword: ComponentInputSequence
        type: 1
        attributes:
          - keyword: VolumetricPresentationInputIndex
            type: 1
          - keyword: BitsMappedToColorLookupTable
            type: 3
      - keyword: RGBLUTTransferFunction
        type: 1
        value_sets:
          - enumerated:
              - EQUAL_RGB
              - TABLE
            origin: grammar
      - keyword: AlphaLUTTransferFunction
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 849380e7266f
        value_sets:
          - enumerated:
              - NONE
              - IDENTITY
              - TABLE
            origin: grammar
      - keyword: RedPaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: b85522dcc45a
      - keyword: GreenPaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ef497e162607
      - keyword: BluePaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9bbbc11a1b86
      - keyword: AlphaPaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 193a22f7fb75
      - keyword: PaletteColorLookupTableUID
        type: 3
      - keyword: RedPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6093d855ce7d
      - keyword: GreenPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: "0bc010ec80d6"
      - keyword: BluePaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 72fd55a75a45
      - keyword: AlphaPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c9027359fe4c
      - keyword: SegmentedRedPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a77fc7b9f68b
      - keyword: SegmentedGreenPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 89f33b508ad4
      - keyword: SegmentedBluePaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cd300da05af2
      - keyword: SegmentedAlphaPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c34b75174b1b
  - keyword: PresentationStateCompositorComponentSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 0e09939100b5
    attributes:
      - keyword: WeightingTransferFunctionSequence
        type: 1
        attributes:
          - keyword: LUTDescriptor
            type: 1
          - keyword: LUTData
            type: 1
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cb5e79d3d2b1
    value_sets:
      - enumerated:
          - IDENTITY
          - INVERSE
        origin: grammar
  - keyword: ICCProfile
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 194a19374cbb
  - keyword: ColorSpace
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 175d928b0fdd
