# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photographic Parameters
table: C.8.17.3-1
section: C.8.17.3
attributes:
  - keyword: AcquisitionDeviceTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: IlluminationTypeCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: LightPathFilterTypeStackCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: LightPathFilterPassThroughWavelength
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 67cd9b3836a0
  - keyword: LightPathFilterPassBand
    type: 3
  - keyword: ImagePathFilterTypeStackCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: ImagePathFilterPassThroughWavelength
    type: 3
  - keyword: ImagePathFilterPassBand
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f6f84117d80a
  - keyword: LensesCodeSequence
    type: 2
    attributes:
      - include: code_sequence
  - keyword: DetectorType
    type: 2
    value_sets:
      - defined:
          - CCD
          - CMOS
        origin: grammar
  - keyword: ChannelDescriptionCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fbfad095d78e
    attributes:
      - include: code_sequence
  - keyword: CameraAngleOfView
    type: 3
