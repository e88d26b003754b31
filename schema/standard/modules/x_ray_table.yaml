# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Table
table: C.8-29
section: C.8.7.4
attributes:
  - keyword: TableMotion
    type: 2
    defined:
      - STATIC
      - DYNAMIC
  - keyword: TableVerticalIncrement
    type: 2C
    required_if: TableMotion == "DYNAMIC"
    sentence: 806434a1ec2a
  - keyword: TableLongitudinalIncrement
    type: 2C
    required_if: TableMotion == "DYNAMIC"
    sentence: 806434a1ec2a
  - keyword: TableLateralIncrement
    type: 2C
    required_if: TableMotion == "DYNAMIC"
    sentence: 806434a1ec2a
  - keyword: TableAngle
    type: 3
