# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CR Image
table: C.8-2
section: C.8.1.2
attributes:
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME1
      - MONOCHROME2
  - keyword: KVP
    type: 3
  - keyword: PlateID
    type: 3
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: ExposureTime
    type: 3
  - keyword: XRayTubeCurrent
    type: 3
  - keyword: Exposure
    type: 3
  - keyword: ExposureInuAs
    type: 3
  - keyword: ImagerPixelSpacing
    type: 3
  - include: basic_pixel_spacing_calibration
  - keyword: GeneratorPower
    type: 3
  - keyword: AcquisitionDeviceProcessingDescription
    type: 3
  - keyword: AcquisitionDeviceProcessingCode
    type: 3
  - keyword: CassetteOrientation
    type: 3
    enumerated:
      - LANDSCAPE
      - PORTRAIT
  - keyword: CassetteSize
    type: 3
    defined:
      - 18CMX24CM
      - 8INX10IN
      - 24CMX30CM
      - 10INX12IN
      - 30CMX35CM
      - 30CMX40CM
      - 11INX14IN
      - 35CMX35CM
      - 14INX14IN
      - 35CMX43CM
      - 14INX17IN
  - keyword: ExposuresOnPlate
    type: 3
  - keyword: RelativeXRayExposure
    type: 3
  - keyword: Sensitivity
    type: 3
  - include: general_anatomy_optional
  - include: exposure_index
