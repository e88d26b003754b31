# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Table
table: C.8-29
section: C.8.7.4
attributes:
  - keyword: TableMotion
    type: 2
    value_sets:
      - defined:
          - STATIC
          - DYNAMIC
        origin: grammar
  - keyword: TableVerticalIncrement
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 4b713a486534
  - keyword: TableLongitudinalIncrement
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 87eadb5cfbfd
  - keyword: TableLateralIncrement
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 763959f9daa0
  - keyword: TableAngle
    type: 3
