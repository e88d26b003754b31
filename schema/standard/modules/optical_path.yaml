# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Optical Path
table: C.8.12.5-1
section: C.8.12.5
attributes:
  - keyword: NumberOfOpticalPaths
    type: 1C
    required_if: DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: "115248220348"
    paragraph: para_ffe1b1b0-a2d5-4a37-8f47-5b737a1abc2c
  - keyword: OpticalPathSequence
    type: 1
    items: 1-n
    paragraph: para_841243ef-6254-4d8a-8006-d17549a4a2ab
    attributes:
      - keyword: OpticalPathIdentifier
        type: 1
        paragraph: para_7326d592-a8d5-402d-b334-cb8ec8ad6276
      - keyword: OpticalPathDescription
        type: 3
        paragraph: para_1aa8562d-9b5f-4b49-8f09-82789bf667c1
      - keyword: IlluminatorTypeCodeSequence
        type: 3
        items: 1
        paragraph: para_5fb31703-b93a-48e7-9ec7-7b643090287d
        attributes:
          - include: code_sequence
            paragraph: para_fa9dc9af-a0b2-4b58-83df-13c6d939e36a
      - keyword: IlluminationWaveLength
        type: 1C
        required_if: absent(IlluminationColorCodeSequence)
        otherwise: allowed
        sentence: d688d3300686
        paragraph: para_9ee7da67-8fcc-4800-8792-8cfe1d622b36
      - keyword: IlluminationColorCodeSequence
        type: 1C
        required_if: absent(IlluminationWaveLength)
        otherwise: allowed
        sentence: 27e406571b48
        items: 1
        paragraph: para_0bfe6982-6feb-4cf2-8ec4-1dc7101aa937
        attributes:
          - include: code_sequence
            paragraph: para_307f1ea9-7d6a-4bb1-b377-5083f4605f37
      - keyword: IlluminationTypeCodeSequence
        type: 1
        items: 1-n
        paragraph: para_fd5fe32d-8896-4631-a7db-cac00d599f2c
        attributes:
          - include: code_sequence
            paragraph: para_68ba88d2-782b-4b0d-ab8e-708c21b766b9
      - keyword: LightPathFilterTypeStackCodeSequence
        type: 3
        items: 1-n
        paragraph: para_fdc00fc9-107e-4fd2-bf05-b1932bdd8419
        attributes:
          - include: code_sequence
            paragraph: para_2edc7805-55e0-47a2-b726-79bd28e32dfc
      - keyword: LightPathFilterPassThroughWavelength
        type: 3
        paragraph: para_76aa3cc5-961e-4180-9d68-1fdb7ab3806f
      - keyword: LightPathFilterPassBand
        type: 3
        paragraph: para_4de4ebb5-5ebe-450b-b2b4-a155185feb55
      - keyword: ImagePathFilterTypeStackCodeSequence
        type: 3
        items: 1-n
        paragraph: para_94e157dc-d938-4708-91fc-7795fadeef4d
        attributes:
          - include: code_sequence
            paragraph: para_8c6c0ac8-660d-41e9-a070-73ef9fc6013a
      - keyword: ImagePathFilterPassThroughWavelength
        type: 3
        paragraph: para_f6b77757-283e-4e58-b27b-5e21f98e3dd1
      - keyword: ImagePathFilterPassBand
        type: 3
        paragraph: para_1d3afc8d-3008-4886-bf3f-1a515b09690c
      - keyword: LensesCodeSequence
        type: 3
        items: 1-n
        paragraph: para_86a343e9-75f8-4f22-89ca-4ab51d43fe1f
        attributes:
          - include: code_sequence
            paragraph: para_477b2672-3532-42d2-ae08-058c0f9ac72e
      - keyword: CondenserLensPower
        type: 3
        paragraph: para_d0bde5f4-50b7-4742-9b13-3daa2c04435a
      - keyword: ObjectiveLensPower
        type: 3
        paragraph: para_277fc19d-869b-49b2-a7f9-c4e02fa048af
      - keyword: ObjectiveLensNumericalAperture
        type: 3
        paragraph: para_0fae7ef7-7bb8-4a2f-a0ec-8ed88091b282
      - keyword: ChannelDescriptionCodeSequence
        type: 1C
        required_if: fact(channels_unusual)
        sentence: 39750f8c959f
        paragraph: para_357dac3c-e41c-4f48-849b-fd40d5e75a6f
        attributes:
          - include: code_sequence
            paragraph: para_6dec6197-fb5c-47a3-98f7-af66bf18bbd8
      - keyword: PaletteColorLookupTableSequence
        type: 3
        items: 1
        paragraph: para_45f5394e-e16a-4e4e-965d-58f874a5e7cb
        attributes:
          - include: palette_color_lookup_table_macro
            paragraph: para_6d391f7e-a22b-4e26-aa38-d5aadf6b2d08
      - keyword: ICCProfile
        type: 1C
        required_if: PhotometricInterpretation != "MONOCHROME2" or present(PaletteColorLookupTableSequence)
        sentence: 7aef1c8f2119
        paragraph: para_f9bfcfdc-34b6-4d91-87b2-108c4c66f028
      - keyword: ColorSpace
        type: 3
        defined:
          - SRGB
          - ADOBERGB
          - ROMMRGB
        paragraph: para_4c46dc12-2c41-4a44-b9cc-ed9983853ef1
