# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Render Display
table: C.11.32-1
section: C.11.32
attributes:
  - keyword: PixelPresentation
    type: 1
    enumerated:
      - TRUE_COLOR
    paragraph: para_37d627ba-5565-4794-94ac-f7b311be7204
  - keyword: VolumeStreamSequence
    type: 1
    items: 1-n
    paragraph: para_90ee97be-6ada-4d94-aac9-7145dcafe949
    attributes:
      - keyword: VolumetricPresentationInputSetUID
        type: 1
        paragraph: para_78f7ccb0-7cb0-412c-b495-344c00a0d27c
      - keyword: PresentationStateClassificationComponentSequence
        type: 1
        items: 1-n
        paragraph: para_ade5dd5a-f216-49f8-bc43-50db8892e24f
        attributes:
          - keyword: RGBATransferFunctionDescription
            type: 3
            paragraph: para_9f241cb6-26af-4445-bbd5-c457d50a8777
          - keyword: ComponentType
            type: 1
            enumerated:
              - ONE_TO_RGBA
              - TWO_TO_RGBA
            paragraph: para_5dd6c420-09ae-4eb9-a550-5e99eabb1d95
          - keyword: ComponentInputSequence
            type: 1
            checks:
              - require: not (ComponentType == "ONE_TO_RGBA") or count(this) == 1
                sentence: ee9a0b285cf5
              - require: not (ComponentType == "TWO_TO_RGBA") or count(this) == 2
                sentence: c82c050490bc
            paragraph: para_308e9fdd-cab9-4e9c-b143-ea6da2cc1dbc
            attributes:
              - keyword: VolumetricPresentationInputIndex
                type: 1
                paragraph: para_ea6664c6-7f9c-4918-a2d9-939f67dcac49
              - keyword: BitsMappedToColorLookupTable
                type: 3
                paragraph: para_9fb350a2-290d-4826-8383-383e3240df4d
          - keyword: RGBLUTTransferFunction
            type: 1
            enumerated:
              - EQUAL_RGB
              - TABLE
            paragraph: para_684e5ed0-76fa-486d-94c8-e7e272fc6a2f
          - keyword: AlphaLUTTransferFunction
            type: 1
            enumerated:
              - NONE
              - IDENTITY
              - TABLE
            paragraph: para_35ec48b7-a0dd-4ed4-963e-cebdf02109a6
          - keyword: RedPaletteColorLookupTableDescriptor
            type: 1C
            required_if: RGBLUTTransferFunction == "TABLE"
            sentence: 9da1e1faa516
            paragraph: para_b9d74e30-1b80-4236-a868-a7355dda7818
          - keyword: GreenPaletteColorLookupTableDescriptor
            type: 1C
            required_if: RGBLUTTransferFunction == "TABLE"
            sentence: 9da1e1faa516
            paragraph: para_8317150c-5f61-47fb-a8f5-9190f76886f1
          - keyword: BluePaletteColorLookupTableDescriptor
            type: 1C
            required_if: RGBLUTTransferFunction == "TABLE"
            sentence: 9da1e1faa516
            paragraph: para_0d4c4c22-98f2-433e-9e02-6e9da284c2ee
          - keyword: AlphaPaletteColorLookupTableDescriptor
            type: 1C
            required_if: AlphaLUTTransferFunction == "TABLE"
            sentence: ba279757d165
            paragraph: para_ac039a5b-ea4e-46a4-b393-b90ccb8080b1
          - keyword: PaletteColorLookupTableUID
            type: 3
            paragraph: para_18fa6838-1d7b-4000-89cf-20330ec61eca
          - keyword: RedPaletteColorLookupTableData
            type: 1C
            required_if: RGBLUTTransferFunction == "TABLE" and absent(SegmentedRedPaletteColorLookupTableData)
            sentence: 94d1164e33cb
            paragraph: para_ab076fc1-6fe5-4bba-9080-5812a1fdf24c
          - keyword: GreenPaletteColorLookupTableData
            type: 1C
            required_if: present(RedPaletteColorLookupTableData)
            sentence: 1e4e2f7fa1e7
            paragraph: para_718dcff8-abe4-497a-b4c0-ec4d0e5134d9
          - keyword: BluePaletteColorLookupTableData
            type: 1C
            required_if: present(RedPaletteColorLookupTableData)
            sentence: 1e4e2f7fa1e7
            paragraph: para_bd94197c-a0eb-4fa9-b119-17a2fd603510
          - keyword: AlphaPaletteColorLookupTableData
            type: 1C
            required_if: AlphaLUTTransferFunction == "TABLE" and absent(SegmentedAlphaPaletteColorLookupTableData)
            sentence: fd4973d1b6dc
            paragraph: para_ce37aefe-6241-4eb2-9e80-0e390391f463
          - keyword: SegmentedRedPaletteColorLookupTableData
            type: 1C
            required_if: RGBLUTTransferFunction == "TABLE" and absent(RedPaletteColorLookupTableData)
            sentence: c45468fcbc85
            paragraph: para_ce8259ad-cefc-4128-b5cf-7f925c35a65e
          - keyword: SegmentedGreenPaletteColorLookupTableData
            type: 1C
            required_if: present(SegmentedRedPaletteColorLookupTableData)
            sentence: ff6e8266443d
            paragraph: para_05641ea5-3560-49f0-a609-e775e017337a
          - keyword: SegmentedBluePaletteColorLookupTableData
            type: 1C
            required_if: present(SegmentedRedPaletteColorLookupTableData)
            sentence: ff6e8266443d
            paragraph: para_12c8e7a0-7661-4c51-ba27-3c86944a7797
          - keyword: SegmentedAlphaPaletteColorLookupTableData
            type: 1C
            required_if: AlphaLUTTransferFunction == "TABLE" and absent(AlphaPaletteColorLookupTableData)
            sentence: 1aa5d42f8a04
            paragraph: para_49262515-daff-43a6-b183-9421946bc1c9
  - keyword: PresentationStateCompositorComponentSequence
    type: 2
    checks:
      - require: not has_value(VolumeStreamSequence) or count(this) == count(VolumeStreamSequence) - 1
        sentence: e26f7c4c6222
    paragraph: para_afe85744-e619-464b-8d22-645d3303d1b5
    attributes:
      - keyword: WeightingTransferFunctionSequence
        type: 1
        items: 2
        paragraph: para_facfccde-ea0c-4b4e-af74-1ad383b63164
        attributes:
          - keyword: LUTDescriptor
            type: 1
            paragraph: para_4b7f83ec-6a78-43b0-9846-2c186e3c18ae
          - keyword: LUTData
            type: 1
            paragraph: para_f572d667-75db-461a-b89c-d4846337755f
  - keyword: ICCProfile
    type: 1C
    required_if: PixelPresentation == "TRUE_COLOR"
    sentence: 92797e3d4d6a
    paragraph: para_f424a396-0970-4f0d-92f8-bdf42416e2ba
  - keyword: ColorSpace
    type: 1C
    required_if: PixelPresentation == "TRUE_COLOR" and fact(standard_color_space)
    sentence: ee7c1c7d047f
    origin: reading
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
    paragraph: para_5d16731d-017c-4665-adfd-c4ac80b7e56e
