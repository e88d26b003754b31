# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Palette Color Lookup Table
table: C.7.6.23-1
section: C.7.6.23
attributes:
  - keyword: DataFrameAssignmentSequence
    type: 1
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
    sentence: 0f2d1838b1f9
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
        required_if: unread
        otherwise: unknown
        sentence: 4c8a34d96622
      - keyword: BlendingLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2ab730baa05c
      - keyword: BlendingLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3b465eb3fc8b
  - keyword: BlendingLUT2Sequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5343b6fb4dd9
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
        required_if: unread
        otherwise: unknown
        sentence: 6d448b72ade5
      - keyword: BlendingLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cd3a3ce7dcb3
      - keyword: BlendingLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ea4de9796ca1
  - keyword: EnhancedPaletteColorLookupTableSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0a7da75b2bf1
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
        required_if: unread
        otherwise: unknown
        sentence: 8457ce67d35c
      - keyword: GreenPaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e8ac7ed779b4
      - keyword: BluePaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c727f111c2ba
      - keyword: AlphaPaletteColorLookupTableDescriptor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 04c3e2e7b1cf
      - keyword: RedPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2b9e6b58e846
      - keyword: GreenPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c0d60bc0f57b
      - keyword: BluePaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: eb6e969e5c52
      - keyword: AlphaPaletteColorLookupTableData
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 91cb0ab53730
  - keyword: ICCProfile
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1e02ed87f318
  - keyword: ColorSpace
    type: 3
