# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Optical Path
table: C.8.12.5-1
section: C.8.12.5
attributes:
  - keyword: NumberOfOpticalPaths
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: abff5b81dae3
  - keyword: OpticalPathSequence
    type: 1
    attributes:
      - keyword: OpticalPathIdentifier
        type: 1
      - keyword: OpticalPathDescription
        type: 3
      - keyword: IlluminatorTypeCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: IlluminationWaveLength
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 86efd2744923
      - keyword: IlluminationColorCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: af0b8167e7c9
        attributes:
          - include: code_sequence
      - keyword: IlluminationTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: LightPathFilterTypeStackCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: LightPathFilterPassThroughWavelength
        type: 3
      - keyword: LightPathFilterPassBand
        type: 3
      - keyword: ImagePathFilterTypeStackCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: ImagePathFilterPassThroughWavelength
        type: 3
      - keyword: ImagePathFilterPassBand
        type: 3
      - keyword: LensesCodeSequence
        type: 3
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
        required_if: unread
        otherwise: unknown
        sentence: 6500a10c4e1e
        attributes:
          - include: code_sequence
      - keyword: PaletteColorLookupTableSequence
        type: 3
        attributes:
          - include: palette_color_lookup_table_macro
      - keyword: ICCProfile
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a264a07b06d0
      - keyword: ColorSpace
        type: 3
