# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Devices Definition
table: C.36.2.2.8-1
section: C.36.2.2.8
attributes:
  - keyword: NumberOfRTBeamLimitingDevices
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
  - keyword: RTBeamLimitingDeviceDefinitionSequence
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDevices) and NumberOfRTBeamLimitingDevices != 0
    sentence: 344d7a114d64
    checks:
      - require: count(this) == NumberOfRTBeamLimitingDevices
        sentence: 0585c8de768f
    attributes:
      - include: rt_beam_limiting_device_definition
