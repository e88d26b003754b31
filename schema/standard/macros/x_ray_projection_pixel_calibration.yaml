# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Projection Pixel Calibration
table: C.8.19.6-9
section: C.8.19.6.9
attributes:
  - keyword: ProjectionPixelCalibrationSequence
    type: 1
    items: 1
    attributes:
      - keyword: DistanceObjectToTableTop
        type: 2
      - keyword: ObjectPixelSpacingInCenterOfBeam
        type: 1C
        required_if: has_value(DistanceObjectToTableTop)
        sentence: 12077a7b31df
      - keyword: TableHeight
        type: 1C
        required_if: ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: d61c8eb94555
      - keyword: BeamAngle
        type: 1C
        required_if: ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: d61c8eb94555
