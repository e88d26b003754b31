# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_24956d25-14ba-44a4-bf3c-f0c35eda1bb8
  - keyword: PresentationStateClassificationComponentSequence
    type: 2C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
    items: 1-n
    paragraph: para_4eb4a010-a256-400d-8179-1dd911df4b1e
    attributes:
      - keyword: ComponentType
        type: 1
        enumerated:
          - ONE_TO_RGBA
          - TWO_TO_RGBA
        paragraph: para_fd5be4b2-ece9-468b-a698-4762f8d144c1
      - keyword: ComponentInputSequence
        type: 1
        checks:
          - require: not (ComponentType == "ONE_TO_RGBA") or count(this) == 1
            sentence: ee9a0b285cf5
          - require: not (ComponentType == "TWO_TO_RGBA") or count(this) == 2
            sentence: c82c050490bc
        paragraph: para_b6018ee4-36ab-439c-aa38-53be875c0c41
        attributes:
          - keyword: VolumetricPresentationInputIndex
            type: 1
            paragraph: para_ea6f8454-bf0f-42fc-83c0-6b10b26a525a
          - keyword: BitsMappedToColorLookupTable
            type: 3
            paragraph: para_41c2ef38-ce85-4402-ba1c-eb636d1d7266
      - keyword: RGBLUTTransferFunction
        type: 1
        enumerated:
          - EQUAL_RGB
          - TABLE
        paragraph: para_853aba04-e11c-41d3-960d-a1ba7744492a
      - keyword: AlphaLUTTransferFunction
        type: 1C
        required_if: count(PresentationStateClassificationComponentSequence) > 1
        sentence: 39928be1a6f1
        enumerated:
          - NONE
          - IDENTITY
          - TABLE
        paragraph: para_2a7d8a75-a856-47cf-8604-1f71cdda79d3
      - keyword: RedPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: 9da1e1faa516
        paragraph: para_cfaf38f0-0d9d-4b86-8859-fdb2b69392c7
      - keyword: GreenPaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: 9da1e1faa516
        paragraph: para_6ddfa6b5-8c63-4ab0-92e9-41bf94e01b66
      - keyword: BluePaletteColorLookupTableDescriptor
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE"
        sentence: 9da1e1faa516
        paragraph: para_219bf84b-9cec-4ad1-b602-2a3b8ef7b90f
      - keyword: AlphaPaletteColorLookupTableDescriptor
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE"
        sentence: ba279757d165
        paragraph: para_da712480-5cd0-40b8-85e0-b2ade36a1c5a
      - keyword: PaletteColorLookupTableUID
        type: 3
        paragraph: para_a1758d89-3ff3-40b4-b503-5c8998659e53
      - keyword: RedPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE" and absent(SegmentedRedPaletteColorLookupTableData)
        sentence: 94d1164e33cb
        paragraph: para_a8651cea-7117-4591-991b-dde1e3dda5ee
      - keyword: GreenPaletteColorLookupTableData
        type: 1C
        required_if: present(RedPaletteColorLookupTableData)
        sentence: 1e4e2f7fa1e7
        paragraph: para_b34f4bb7-e291-44fd-a5f4-1f5df67974b2
      - keyword: BluePaletteColorLookupTableData
        type: 1C
        required_if: present(RedPaletteColorLookupTableData)
        sentence: 1e4e2f7fa1e7
        paragraph: para_9a013081-5b4b-425b-97c5-d8d4d8fe45c3
      - keyword: AlphaPaletteColorLookupTableData
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE" and absent(SegmentedAlphaPaletteColorLookupTableData)
        sentence: fd4973d1b6dc
        paragraph: para_2ce3b44f-bf55-44bb-b59d-259cff0b18b2
      - keyword: SegmentedRedPaletteColorLookupTableData
        type: 1C
        required_if: RGBLUTTransferFunction == "TABLE" and absent(RedPaletteColorLookupTableData)
        sentence: c45468fcbc85
        paragraph: para_fde27f90-7cc7-4d0c-967e-d6367f9b5058
      - keyword: SegmentedGreenPaletteColorLookupTableData
        type: 1C
        required_if: present(SegmentedRedPaletteColorLookupTableData)
        sentence: ff6e8266443d
        paragraph: para_7b22f4d9-5203-401c-ac7b-2aa425f6d5d3
      - keyword: SegmentedBluePaletteColorLookupTableData
        type: 1C
        required_if: present(SegmentedRedPaletteColorLookupTableData)
        sentence: ff6e8266443d
        paragraph: para_d3c86d4b-89d9-4139-84ee-5eb6305cff88
      - keyword: SegmentedAlphaPaletteColorLookupTableData
        type: 1C
        required_if: AlphaLUTTransferFunction == "TABLE" and absent(AlphaPaletteColorLookupTableData)
        sentence: 1aa5d42f8a04
        paragraph: para_da0ac249-e27c-4ee0-b69c-e0c4a4b44f76
  - keyword: PresentationStateCompositorComponentSequence
    type: 2C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
    checks:
      - require: not has_value(PresentationStateClassificationComponentSequence) or count(this) == count(PresentationStateClassificationComponentSequence) - 1
        sentence: a396aa9fbee4
    paragraph: para_0c26021a-e7b3-4f49-95bd-9d1ad538a997
    attributes:
      - keyword: WeightingTransferFunctionSequence
        type: 1
        items: 2
        paragraph: para_35f1961a-e7e1-46dc-90eb-c479f7c258c1
        attributes:
          - keyword: LUTDescriptor
            type: 1
            paragraph: para_2fcf5f45-788c-4349-b47d-f5c515390d47
          - keyword: LUTData
            type: 1
            paragraph: para_1f765712-97cf-4d68-ba1e-eb7761cf03bb
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PixelPresentation == "MONOCHROME"
    sentence: 2e457a96f03f
    enumerated:
      - IDENTITY
      - INVERSE
    paragraph: para_82d53c29-c006-499b-b9ea-ca889e404b14
  - keyword: ICCProfile
    type: 1C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
    paragraph: para_cf4810a4-8bf1-4831-a199-2eebc015ae2d
  - keyword: ColorSpace
    type: 1C
    required_if: PixelPresentation == "TRUE_COLOR" and fact(standard_color_space)
    sentence: ee7c1c7d047f
    origin: reading
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
    paragraph: para_6ff62062-e6df-4897-8a36-1278998ee3d1
