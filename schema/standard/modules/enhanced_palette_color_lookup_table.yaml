# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced Palette Color Lookup Table
table: C.7.6.23-1
section: C.7.6.23
attributes:
  - keyword: DataFrameAssignmentSequence
    type: 1
    items: 1-3
    paragraph: para_06c266e3-2440-4d91-8589-0e3c16202c3b
    attributes:
      - keyword: DataType
        type: 1
        paragraph: para_b476863c-0bff-4878-bded-31cdce077211
      - keyword: DataPathAssignment
        type: 1
        enumerated:
          - PRIMARY_PVALUES
          - PRIMARY_SINGLE
          - SECONDARY_SINGLE
          - SECONDARY_HIGH
          - SECONDARY_LOW
        paragraph: para_2fe6a198-58e1-4669-980e-6e52cd0db244
      - keyword: BitsMappedToColorLookupTable
        type: 3
        paragraph: para_3a9a090c-34ba-4b33-baac-ae9cd1501f7c
      - include: voi_lut_macro
        paragraph: para_d09214ad-1cde-40e1-a6c3-93da80b254f5
  - keyword: BlendingLUT1Sequence
    type: 1C
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
    sentence: e6d7987a235c
    origin: reading
    items: 1
    paragraph: para_e060f1cf-0737-4a7a-bff0-ed22f227c64d
    attributes:
      - keyword: BlendingLUT1TransferFunction
        type: 1
        enumerated:
          - CONSTANT
          - ALPHA_1
          - ALPHA_2
          - TABLE
        paragraph: para_75acc2a1-c524-40a4-880d-1582861a987a
      - keyword: BlendingWeightConstant
        type: 1C
        required_if: BlendingLUT1TransferFunction == "CONSTANT"
        sentence: a812925e743d
        checks:
          - require: this >= 0.0 and this <= 1.0
            sentence: d24141c721c8
        paragraph: para_0d1c6526-2283-4ad7-8247-887b8ad200fb
      - keyword: BlendingLookupTableDescriptor
        type: 1C
        required_if: BlendingLUT1TransferFunction == "TABLE"
        sentence: f2f5aa14ba75
        paragraph: para_6a5164c4-b5e4-406c-a4ad-b1530b742c76
      - keyword: BlendingLookupTableData
        type: 1C
        required_if: BlendingLUT1TransferFunction == "TABLE"
        sentence: f2f5aa14ba75
        paragraph: para_a3f936cf-70c8-401e-8023-1c3ab4c88b9b
  - keyword: BlendingLUT2Sequence
    type: 1C
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
    sentence: e6d7987a235c
    origin: reading
    items: 1
    paragraph: para_0a3328f1-3079-441e-98a5-3a1855bcfc8f
    attributes:
      - keyword: BlendingLUT2TransferFunction
        type: 1
        enumerated:
          - CONSTANT
          - ONE_MINUS
          - ALPHA_1
          - ALPHA_2
          - TABLE
        paragraph: para_60e825c5-2581-4731-b872-a45135a19ad7
      - keyword: BlendingWeightConstant
        type: 1C
        required_if: BlendingLUT2TransferFunction == "CONSTANT"
        sentence: d0de5afc23e5
        checks:
          - require: this >= 0.0 and this <= 1.0
            sentence: d24141c721c8
        paragraph: para_5baea079-65b9-4a40-aa69-31e179376b4b
      - keyword: BlendingLookupTableDescriptor
        type: 1C
        required_if: BlendingLUT2TransferFunction == "TABLE"
        sentence: 511335d63000
        paragraph: para_3fdd910d-bbcb-4bfc-af30-6a4d4167aa02
      - keyword: BlendingLookupTableData
        type: 1C
        required_if: BlendingLUT2TransferFunction == "TABLE"
        sentence: 511335d63000
        paragraph: para_a259dce5-947f-4113-bbb6-f11622df91e6
  - keyword: EnhancedPaletteColorLookupTableSequence
    type: 1C
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in DataFrameAssignmentSequence)
    sentence: 645faa05a778
    origin: reading
    items: 1-2
    paragraph: para_7702fa5e-018b-435f-885a-20efadfc8fed
    attributes:
      - keyword: DataPathID
        type: 1
        enumerated:
          - PRIMARY
          - SECONDARY
        paragraph: para_48438cfd-959a-431b-a1e5-823e23b9c90d
      - keyword: RGBLUTTransferFunction
        type: 1
        enumerated:
          - EQUAL_RGB
          - TABLE
        paragraph: para_af4bd3be-d96e-42ef-a945-91cee457fd11
      - keyword: AlphaLUTTransferFunction
        type: 1
        enumerated:
          - NONE
          - IDENTITY
          - TABLE
        paragraph: para_e3a84b81-11ce-40fa-9cff-e35ab6449ee3
      - keyword: RedPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
        paragraph: para_684aea90-2e30-40e9-888f-bd7b04fa086c
      - keyword: GreenPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
        paragraph: para_483b9bcc-0bdb-44e6-8ed7-dc5636ff4ae0
      - keyword: BluePaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
        paragraph: para_69f1b1ae-0e1f-43f4-a309-ab4fd253b94d
      - keyword: AlphaPaletteColorLookupTableDescriptor
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE"
        sentence: a5d2aa2763a7
        paragraph: para_47fcd368-f2cf-4fc3-bf11-df94e0e7cd7a
      - keyword: RedPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
        paragraph: para_b97778a2-8cde-406c-ad0f-fba2cc73e1d3
      - keyword: GreenPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
        paragraph: para_4115e672-a0d5-4ab7-bfb4-3a1cf175d9ff
      - keyword: BluePaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: de812a53fcde
        paragraph: para_f8a19c39-1182-4e89-bd4e-2614c42afb55
      - keyword: AlphaPaletteColorLookupTableData
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE"
        sentence: a5d2aa2763a7
        paragraph: para_1d39c739-fb49-40b7-a4df-233727211442
  - keyword: ICCProfile
    type: 1C
    required_if: any(x.DataPathAssignment != "PRIMARY_PVALUES" for x in top.DataFrameAssignmentSequence)
    sentence: e63eb37f7395
    origin: reading
    paragraph: para_8e0187b7-a239-493d-a260-b0b667eadc72
  - keyword: ColorSpace
    type: 3
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
    paragraph: para_c68ad0cb-9c42-4afb-995d-720087789ac7
