# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast X-Ray Positioner
table: C.8.31.2-1
section: C.8.31.2
attributes:
  - keyword: PositionerPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: PositionerPrimaryAngle
        type: 1C
        required_if: fact(source_moves_coronally)
        otherwise: allowed
        sentence: ba63a201c858
      - keyword: PositionerPrimaryAngleDirection
        type: 1C
        required_if: present(PositionerPrimaryAngle)
        sentence: a33242927963
        enumerated:
          - CW
          - CC
      - keyword: PositionerSecondaryAngle
        type: 1C
        required_if: fact(source_moves_sagittally)
        otherwise: allowed
        sentence: b72ad4286c2c
