# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Isocenter Reference System
table: C.8.19.6-13
section: C.8.19.6.13
attributes:
  - keyword: IsocenterReferenceSystemSequence
    type: 1
    items: 1
    attributes:
      - keyword: PositionerIsocenterPrimaryAngle
        type: 1
      - keyword: PositionerIsocenterSecondaryAngle
        type: 1
      - keyword: PositionerIsocenterDetectorRotationAngle
        type: 1
      - keyword: TableXPositionToIsocenter
        type: 1
      - keyword: TableYPositionToIsocenter
        type: 1
      - keyword: TableZPositionToIsocenter
        type: 1
      - keyword: TableHorizontalRotationAngle
        type: 1
      - keyword: TableHeadTiltAngle
        type: 1
      - keyword: TableCradleTiltAngle
        type: 1
