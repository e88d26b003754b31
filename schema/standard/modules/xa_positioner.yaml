# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA Positioner
table: C.8-30
section: C.8.7.5
attributes:
  - keyword: DistanceSourceToPatient
    type: 3
  - keyword: DistanceSourceToDetector
    type: 3
  - keyword: EstimatedRadiographicMagnificationFactor
    type: 3
  - keyword: PositionerMotion
    type: 2C
    required_if: top.NumberOfFrames > 1
    otherwise: allowed
    sentence: 8a3e3ef10177
    origin: reading
    defined:
      - DYNAMIC
      - STATIC
  - keyword: PositionerPrimaryAngle
    type: 2
  - keyword: PositionerSecondaryAngle
    type: 2
  - keyword: PositionerPrimaryAngleIncrement
    type: 2C
    required_if: PositionerMotion == "DYNAMIC"
    sentence: 55b27786d85a
  - keyword: PositionerSecondaryAngleIncrement
    type: 2C
    required_if: PositionerMotion == "DYNAMIC"
    sentence: 55b27786d85a
  - keyword: DetectorPrimaryAngle
    type: 3
  - keyword: DetectorSecondaryAngle
    type: 3
