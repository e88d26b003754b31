# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Positioner
table: C.8.19.6-10
section: C.8.19.6.10
attributes:
  - keyword: PositionerPositionSequence
    type: 1
    attributes:
      - keyword: PositionerPrimaryAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d79bb74ed36b
      - keyword: PositionerSecondaryAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9e2609b30115
      - keyword: ColumnAngulationPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1f4b99fefa1a
