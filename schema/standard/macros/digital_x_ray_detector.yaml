# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Digital X-Ray Detector
table: C.8-71b
section: C.8
attributes:
  - keyword: DetectorType
    type: 2
    defined:
      - DIRECT
      - SCINTILLATOR
      - STORAGE
      - FILM
  - keyword: DetectorConfiguration
    type: 3
    defined:
      - AREA
      - SLOT
  - keyword: DetectorDescription
    type: 3
  - keyword: DetectorMode
    type: 3
  - keyword: DetectorID
    type: 3
  - keyword: DateOfLastDetectorCalibration
    type: 3
  - keyword: TimeOfLastDetectorCalibration
    type: 3
  - keyword: ExposuresOnDetectorSinceLastCalibration
    type: 3
  - keyword: ExposuresOnDetectorSinceManufactured
    type: 3
  - keyword: DetectorTimeSinceLastExposure
    type: 3
  - keyword: DetectorBinning
    type: 3
  - keyword: DetectorManufacturerName
    type: 3
  - keyword: DetectorManufacturerModelName
    type: 3
  - keyword: DetectorConditionsNominalFlag
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: DetectorTemperature
    type: 3
  - keyword: Sensitivity
    type: 3
  - keyword: DetectorElementPhysicalSize
    type: 3
  - keyword: DetectorElementSpacing
    type: 3
  - keyword: DetectorActiveShape
    type: 3
    enumerated:
      - RECTANGLE
      - ROUND
      - HEXAGONAL
  - keyword: DetectorActiveDimensions
    type: 3
  - keyword: DetectorActiveOrigin
    type: 3
  - include: exposure_index
