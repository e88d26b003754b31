# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Generation
table: C.8-34
section: C.8.7.9
attributes:
  - keyword: KVP
    type: 3
  - keyword: XRayTubeCurrent
    type: 3
  - keyword: XRayTubeCurrentInuA
    type: 3
  - keyword: ExposureTime
    type: 3
  - keyword: ExposureTimeInuS
    type: 3
  - keyword: Exposure
    type: 3
  - keyword: ExposureInuAs
    type: 3
  - keyword: ExposureControlMode
    type: 3
    defined:
      - MANUAL
      - AUTOMATIC
  - keyword: ExposureControlModeDescription
    type: 3
  - keyword: ExposureStatus
    type: 3
    defined:
      - NORMAL
      - ABORTED
  - keyword: PhototimerSetting
    type: 3
  - keyword: FocalSpots
    type: 3
  - keyword: AnodeTargetMaterial
    type: 3
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
  - keyword: RectificationType
    type: 3
    defined:
      - SINGLE PHASE
      - THREE PHASE
      - CONST POTENTIAL
  - keyword: GeneratorID
    type: 3
