# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Positioner
table: C.8.31.2-1
section: C.8.31.2
attributes:
  - keyword: PositionerPositionSequence
    type: 1
    attributes:
      - keyword: PositionerPrimaryAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 08b19ffad851
      - keyword: PositionerPrimaryAngleDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e6cf48d85088
        value_sets:
          - enumerated:
              - CW
              - CC
            origin: grammar
      - keyword: PositionerSecondaryAngle
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ce1b3beb80da
