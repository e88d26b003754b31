# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Parameters
table: C.8.17.9-1
section: C.8.17.9
attributes:
  - keyword: AcquisitionDeviceTypeCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: LightPathFilterTypeStackCodeSequence
    type: 2
    attributes:
      - include: code_sequence
      - keyword: LightPathFilterPassThroughWavelength
        type: 3
      - keyword: LightPathFilterPassBand
        type: 3
  - keyword: DetectorType
    type: 1
    value_sets:
      - defined:
          - CCD
          - CMOS
          - PHOTO
          - INT
        origin: grammar
  - keyword: ScanPatternTypeCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: IlluminationWaveLength
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: eccb2b8f7d22
  - keyword: IlluminationPower
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4f3badc440b6
  - keyword: IlluminationBandwidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 22da6dfe8f87
  - keyword: DepthSpatialResolution
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5eefd5a23b79
  - keyword: MaximumDepthDistortion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 40e866f7e1e2
  - keyword: AlongScanSpatialResolution
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b2ecba5addc8
  - keyword: MaximumAlongScanDistortion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: eeb30b794d02
  - keyword: AcrossScanSpatialResolution
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: dbb563afc260
  - keyword: MaximumAcrossScanDistortion
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2f5d076e92eb
