# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Projection Pixel Calibration
table: C.8.19.6-9
section: C.8.19.6.9
attributes:
  - keyword: ProjectionPixelCalibrationSequence
    type: 1
    attributes:
      - keyword: DistanceObjectToTableTop
        type: 2
      - keyword: ObjectPixelSpacingInCenterOfBeam
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c0d52523f933
      - keyword: TableHeight
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 72d2725d2ade
      - keyword: BeamAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 41a3fcc651f2
