# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Opening
table: C.36.2.2.9-1
section: C.36.2.2.9
attributes:
  - keyword: NumberOfRTBeamLimitingDeviceOpenings
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 00781de07f6a
  - keyword: RTBeamLimitingDeviceOpeningSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f1342b01f2e6
    attributes:
      - include: rt_beam_limiting_device_opening_definition
