# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Beam Limiting Device Position
table: C.8.8.27-1
section: C.8.8.27
attributes:
  - keyword: BeamLimitingDevicePositionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 37ff60dcdc56
    items: 1-n
    attributes:
      - keyword: RTBeamLimitingDeviceType
        type: 1
        value_sets:
          - enumerated:
              - X
              - "Y"
              - ASYMX
              - ASYMY
              - MLCX
              - MLCY
            origin: grammar
      - keyword: LeafJawPositions
        type: 1
