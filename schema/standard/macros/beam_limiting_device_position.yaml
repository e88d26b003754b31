# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Beam Limiting Device Position
table: C.8.8.27-1
section: C.8.8.27
attributes:
  - keyword: BeamLimitingDevicePositionSequence
    type: 1C
    required_if: (item_number() == 1 and (present(parent.IonBeamLimitingDeviceSequence) or present(parent.BeamLimitingDeviceLeafPairsSequence))) or fact(beam_setting_changes)
    sentence: 37ff60dcdc56
    origin: reading
    items: 1-n
    attributes:
      - keyword: RTBeamLimitingDeviceType
        type: 1
        enumerated:
          - X
          - "Y"
          - ASYMX
          - ASYMY
          - MLCX
          - MLCY
      - keyword: LeafJawPositions
        type: 1
