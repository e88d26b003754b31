# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Devices Definition
table: C.36.2.2.8-1
section: C.36.2.2.8
attributes:
  - keyword: NumberOfRTBeamLimitingDevices
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 112c214bcc69
  - keyword: RTBeamLimitingDeviceDefinitionSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: fec60a99adc6
    attributes:
      - include: rt_beam_limiting_device_definition
