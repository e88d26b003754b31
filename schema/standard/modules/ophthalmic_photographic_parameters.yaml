# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photographic Parameters
table: C.8.17.3-1
section: C.8.17.3
attributes:
  - keyword: AcquisitionDeviceTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: IlluminationTypeCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: LightPathFilterTypeStackCodeSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: LightPathFilterPassThroughWavelength
    type: 1C
    required_if: missing
    otherwise: unknown
    sentence: e248c7a91f78
    gap: true
  - keyword: LightPathFilterPassBand
    type: 3
  - keyword: ImagePathFilterTypeStackCodeSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: ImagePathFilterPassThroughWavelength
    type: 3
  - keyword: ImagePathFilterPassBand
    type: 1C
    required_if: missing
    otherwise: unknown
    sentence: e248c7a91f78
    gap: true
  - keyword: LensesCodeSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
  - keyword: DetectorType
    type: 2
    defined:
      - CCD
      - CMOS
  - keyword: ChannelDescriptionCodeSequence
    type: 1C
    required_if: fact(channels_unusual)
    sentence: 39750f8c959f
    attributes:
      - include: code_sequence
  - keyword: CameraAngleOfView
    type: 3
