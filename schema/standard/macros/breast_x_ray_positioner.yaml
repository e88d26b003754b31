# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Breast X-Ray Positioner
table: C.8.31.2-1
section: C.8.31.2
attributes:
  - keyword: PositionerPositionSequence
    type: 1
    items: 1
    paragraph: para_9c30776c-87c4-41d8-b116-fd88f06257ba
    attributes:
      - keyword: PositionerPrimaryAngle
        type: 1C
        required_if: fact(source_moves_coronally)
        otherwise: allowed
        sentence: ba63a201c858
        paragraph: para_f34115fc-9fab-4850-8aa9-e88fcad1f918
      - keyword: PositionerPrimaryAngleDirection
        type: 1C
        required_if: present(PositionerPrimaryAngle)
        sentence: a33242927963
        enumerated:
          - CW
          - CC
        paragraph: para_ec8c1a57-9291-4500-be90-9a6681e13fda
      - keyword: PositionerSecondaryAngle
        type: 1C
        required_if: fact(source_moves_sagittally)
        otherwise: allowed
        sentence: b72ad4286c2c
        paragraph: para_6e8d8bd6-911c-4051-9c28-f90fe8a8aa1c
