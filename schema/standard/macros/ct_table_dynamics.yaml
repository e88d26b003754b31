# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Table Dynamics
table: C.8-120
section: C.8.15.3.4
attributes:
  - keyword: CTTableDynamicsSequence
    type: 1
    attributes:
      - keyword: TableSpeed
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 02cefec08fd1
      - keyword: TableFeedPerRotation
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e7153673d535
      - keyword: SpiralPitchFactor
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9bf157e04700
