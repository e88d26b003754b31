# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Parameters
table: C.8.17.9-1
section: C.8.17.9
attributes:
  - keyword: AcquisitionDeviceTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: LightPathFilterTypeStackCodeSequence
    type: 2
    items: 0-n
    attributes:
      - include: code_sequence
      - keyword: LightPathFilterPassThroughWavelength
        type: 3
      - keyword: LightPathFilterPassBand
        type: 3
  - keyword: DetectorType
    type: 1
    defined:
      - CCD
      - CMOS
      - PHOTO
      - INT
  - keyword: ScanPatternTypeCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: IlluminationWaveLength
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: IlluminationPower
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: IlluminationBandwidth
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: DepthSpatialResolution
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: MaximumDepthDistortion
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: AlongScanSpatialResolution
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: MaximumAlongScanDistortion
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: AcrossScanSpatialResolution
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
  - keyword: MaximumAcrossScanDistortion
    type: 1C
    required_if: has_code(AcquisitionDeviceTypeCodeSequence, "392012008", "SCT")
    otherwise: allowed
    sentence: 273a041281d4
