# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Acquisition Dose
table: C.8-33
section: C.8.7.8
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
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: ImageAndFluoroscopyAreaDoseProduct
    type: 3
  - keyword: BodyPartThickness
    type: 3
  - keyword: RelativeXRayExposure
    type: 3
  - keyword: EntranceDose
    type: 3
  - keyword: EntranceDoseInmGy
    type: 3
  - keyword: EntranceDoseDerivation
    type: 3
    enumerated:
      - IAK
      - ESAK
      - ESDBS
      - ESDNOBS
  - keyword: ExposedArea
    type: 3
  - keyword: DistanceSourceToEntrance
    type: 3
  - keyword: CommentsOnRadiationDose
    type: 3
  - keyword: XRayOutput
    type: 3
  - keyword: HalfValueLayer
    type: 3
  - keyword: OrganDose
    type: 3
  - keyword: OrganExposed
    type: 3
    defined:
      - BREAST
      - GONADS
      - BONE MARROW
      - FETUS
      - LENS
  - keyword: AnodeTargetMaterial
    type: 3
    defined:
      - TUNGSTEN
      - MOLYBDENUM
      - RHODIUM
  - include: x_ray_filtration_macro
  - keyword: RectificationType
    type: 3
    defined:
      - SINGLE PHASE
      - THREE PHASE
      - CONST POTENTIAL
  - include: exposure_index
