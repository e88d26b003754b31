# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Palette Color Lookup Table
table: C.7.6.23-1
section: C.7.6.23
attributes:
  - keyword: DataFrameAssignmentSequence
    type: 1
    items: 1-3
    attributes:
      - keyword: DataType
        type: 1
      - keyword: DataPathAssignment
        type: 1
        value_sets:
          - enumerated:
              - PRIMARY_PVALUES
              - PRIMARY_SINGLE
              - SECONDARY_SINGLE
              - SECONDARY_HIGH
              - SECONDARY_LOW
            origin: grammar
      - keyword: BitsMappedToColorLookupTable
        type: 3
      - include: voi_lut_macro
  - keyword: BlendingLUT1Sequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e6d7987a235c
    items: 1
    attributes:
      - keyword: BlendingLUT1TransferFunction
        type: 1
        value_sets:
          - enumerated:
              - CONSTANT
              - ALPHA_1
              - ALPHA_2
              - TABLE
            origin: grammar
      - keyword: BlendingWeightConstant
        type: 1C
        required_if: BlendingLUT1TransferFunction == "CONSTANT"
        sentence: a812925e743d
        checks:
          - require: this >= 0.0 and this <= 1.0
            sentence: d24141c721c8
      - keyword: BlendingLookupTableDescriptor
        type: 1C
        required_if: BlendingLUT1TransferFunction == "TABLE"
        sentence: f2f5aa14ba75
      - keyword: BlendingLookupTableData
        type: 1C
        required_if: BlendingLUT1TransferFunction == "TABLE"
        sentence: f2f5aa14ba75
  - keyword: BlendingLUT2Sequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e6d7987a235c
    items: 1
    attributes:
      - keyword: BlendingLUT2TransferFunction
        type: 1
        value_sets:
          - enumerated:
              - CONSTANT
              - ONE_MINUS
              - ALPHA_1
              - ALPHA_2
              - TABLE
            origin: grammar
      - keyword: BlendingWeightConstant
        type: 1C
        required_if: BlendingLUT2TransferFunction == "CONSTANT"
        sentence: d0de5afc23e5
        checks:
          - require: this >= 0.0 and this <= 1.0
            sentence: d24141c721c8
      - keyword: BlendingLookupTableDescriptor
        type: 1C
        required_if: BlendingLUT2TransferFunction == "TABLE"
        sentence: 511335d63000
      - keyword: BlendingLookupTableData
        type: 1C
        required_if: BlendingLUT2TransferFunction == "TABLE"
        sentence: 511335d63000
  - keyword: EnhancedPaletteColorLookupTableSequence
    type: 1C
    required_if: present(DataPathAssignment) and DataPathAssignment != "PRIMARY_PVALUES"
    sentence: 645faa05a778
    items: 1-2
    attributes:
      - keyword: DataPathID
        type: 1
        value_sets:
          - enumerated:
              - PRIMARY
              - SECONDARY
            origin: grammar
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
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
      - keyword: GreenPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
      - keyword: BluePaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
      - keyword: AlphaPaletteColorLookupTableDescriptor
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE"
        sentence: a5d2aa2763a7
      - keyword: RedPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
      - keyword: GreenPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
      - keyword: BluePaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
      - keyword: AlphaPaletteColorLookupTableData
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE"
        sentence: a5d2aa2763a7
  - keyword: ICCProfile
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e63eb37f7395
  - keyword: ColorSpace
    type: 3
    value_sets:
      - defined:
          - SRGB
          - ADOBERGB
          - ROMMRGB
        origin: grammar
