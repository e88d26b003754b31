# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Positioner
table: C.8.19.6-10
section: C.8.19.6.10
attributes:
  - keyword: PositionerPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: PositionerPrimaryAngle
        type: 1C
        required_if: PositionerType == "CARM"
        sentence: 9d4cb2a9fced
      - keyword: PositionerSecondaryAngle
        type: 1C
        required_if: PositionerType == "CARM"
        sentence: 9d4cb2a9fced
      - keyword: ColumnAngulationPatient
        type: 1C
        required_if: PositionerType == "COLUMN"
        sentence: d499db62c10f
