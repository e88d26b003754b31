# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Render Display
table: C.11.32-1
section: C.11.32
attributes:
  - keyword: PixelPresentation
    type: 1
    value_sets:
      - enumerated:
          - TRUE_COLOR
        origin: grammar
  - keyword: VolumeStreamSequence
    type: 1
    attributes:
      - keyword: VolumetricPresentationInputSetUID
        type: 1
      - keyword: PresentationStateClassificationComponentSequence
        type: 1
        attributes:
          - keyword: RGBATransferFunctionDescription
            type: 3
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
            type: 1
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
            sentence: 076c5b25e5ba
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
    type: 2
    attributes:
      - keyword: WeightingTransferFunctionSequence
        type: 1
        attributes:
          - keyword: LUTDescriptor
            type: 1
          - keyword: LUTData
            type: 1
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
