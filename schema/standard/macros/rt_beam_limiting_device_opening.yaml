# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Opening
table: C.36.2.2.9-1
section: C.36.2.2.9
attributes:
  - keyword: NumberOfRTBeamLimitingDeviceOpenings
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDevices) and NumberOfRTBeamLimitingDevices != 0
    sentence: 344d7a114d64
  - keyword: RTBeamLimitingDeviceOpeningSequence
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDeviceOpenings) and NumberOfRTBeamLimitingDeviceOpenings != 0 and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    sentence: af8a273e470f
    origin: reading
    checks:
      - require: count(this) == NumberOfRTBeamLimitingDeviceOpenings
        sentence: 65dda3b2d48b
    attributes:
      - include: rt_beam_limiting_device_opening_definition
