# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Table Position
table: C.8.19.6-11
section: C.8.19.6.11
attributes:
  - keyword: TablePositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: TableTopVerticalPosition
        type: 1
      - keyword: TableTopLongitudinalPosition
        type: 1
      - keyword: TableTopLateralPosition
        type: 1
      - keyword: TableHorizontalRotationAngle
        type: 1
      - keyword: TableHeadTiltAngle
        type: 1
      - keyword: TableCradleTiltAngle
        type: 1
