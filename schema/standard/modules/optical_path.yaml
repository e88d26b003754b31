# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: OpticalPathSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: OpticalPathIdentifier
        type: 1
      - keyword: OpticalPathDescription
        type: 3
      - keyword: IlluminatorTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: IlluminationWaveLength
        type: 1C
        required_if: absent(IlluminationColorCodeSequence)
        otherwise: allowed
        sentence: d688d3300686
      - keyword: IlluminationColorCodeSequence
        type: 1C
        required_if: absent(IlluminationWaveLength)
        otherwise: allowed
        sentence: 27e406571b48
        items: 1
        attributes:
          - include: code_sequence
      - keyword: IlluminationTypeCodeSequence
        type: 1
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: LightPathFilterTypeStackCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: LightPathFilterPassThroughWavelength
        type: 3
      - keyword: LightPathFilterPassBand
        type: 3
      - keyword: ImagePathFilterTypeStackCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: ImagePathFilterPassThroughWavelength
        type: 3
      - keyword: ImagePathFilterPassBand
        type: 3
      - keyword: LensesCodeSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: CondenserLensPower
        type: 3
      - keyword: ObjectiveLensPower
        type: 3
      - keyword: ObjectiveLensNumericalAperture
        type: 3
      - keyword: ChannelDescriptionCodeSequence
        type: 1C
        required_if: fact(channels_unusual)
        sentence: 39750f8c959f
        attributes:
          - include: code_sequence
      - keyword: PaletteColorLookupTableSequence
        type: 3
        items: 1
        attributes:
          - include: palette_color_lookup_table_macro
      - keyword: ICCProfile
        type: 1C
        required_if: PhotometricInterpretation != "MONOCHROME2" or present(PaletteColorLookupTableSequence)
        sentence: 7aef1c8f2119
      - keyword: ColorSpace
        type: 3
        defined:
          - SRGB
          - ADOBERGB
          - ROMMRGB
