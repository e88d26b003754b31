# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Acquisition
table: C.8.19.3-1
section: C.8.19.3
attributes:
  - keyword: KVP
    type: 1
  - keyword: RadiationSetting
    type: 1
    enumerated:
      - SC
      - GR
  - keyword: XRayTubeCurrentInmA
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
  - keyword: ExposureTimeInms
    type: 1C
    required_if: absent(ExposureInmAs)
    otherwise: allowed
    sentence: c49e9fb1ab00
  - keyword: ExposureInmAs
    type: 1C
    required_if: absent(ExposureTimeInms) or absent(XRayTubeCurrentInmA)
    otherwise: allowed
    sentence: 37cb2aae7235
  - keyword: AveragePulseWidth
    type: 1
  - keyword: AcquisitionDuration
    type: 1
  - keyword: RadiationMode
    type: 1
    defined:
      - CONTINUOUS
      - PULSED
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
  - keyword: XRayReceptorType
    type: 1
    enumerated:
      - IMG_INTENSIFIER
      - DIGITAL_DETECTOR
  - keyword: DistanceReceptorPlaneToDetectorHousing
    type: 2
  - keyword: PositionerType
    type: 1
    defined:
      - CARM
      - COLUMN
  - keyword: CArmPositionerTabletopRelationship
    type: 1C
    required_if: PositionerType == "CARM"
    sentence: 9d4cb2a9fced
    enumerated:
      - "YES"
      - "NO"
  - keyword: AcquiredImageAreaDoseProduct
    type: 2
