# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Opening Sequence
table: C.36.2.2.21-1
section: C.36.2.2.21
attributes:
  - keyword: RTBeamLimitingDeviceOpeningSequence
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDevices) and NumberOfRTBeamLimitingDevices != 0
    sentence: 344d7a114d64
    items: 1-n
    attributes:
      - include: rt_beam_limiting_device_opening_definition
