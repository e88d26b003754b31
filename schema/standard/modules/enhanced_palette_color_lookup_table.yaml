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
        enumerated:
          - PRIMARY_PVALUES
          - PRIMARY_SINGLE
          - SECONDARY_SINGLE
          - SECONDARY_HIGH
          - SECONDARY_LOW
      - keyword: BitsMappedToColorLookupTable
        type: 3
      - include: voi_lut_macro
  - keyword: BlendingLUT1Sequence
    type: 1C
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
    sentence: e6d7987a235c
    origin: reading
    items: 1
    attributes:
      - keyword: BlendingLUT1TransferFunction
        type: 1
        enumerated:
          - CONSTANT
          - ALPHA_1
          - ALPHA_2
          - TABLE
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
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
    sentence: e6d7987a235c
    origin: reading
    items: 1
    attributes:
      - keyword: BlendingLUT2TransferFunction
        type: 1
        enumerated:
          - CONSTANT
          - ONE_MINUS
          - ALPHA_1
          - ALPHA_2
          - TABLE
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
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in DataFrameAssignmentSequence)
    sentence: 645faa05a778
    origin: reading
    items: 1-2
    attributes:
      - keyword: DataPathID
        type: 1
        enumerated:
          - PRIMARY
          - SECONDARY
      - keyword: RGBLUTTransferFunction
        type: 1
        enumerated:
          - EQUAL_RGB
          - TABLE
      - keyword: AlphaLUTTransferFunction
        type: 1
        enumerated:
          - NONE
          - IDENTITY
          - TABLE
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
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
    sentence: e63eb37f7395
    origin: reading
  - keyword: ColorSpace
    type: 3
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
