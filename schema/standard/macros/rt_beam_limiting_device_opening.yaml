# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Beam Limiting Device Opening
table: C.36.2.2.9-1
section: C.36.2.2.9
attributes:
  - keyword: NumberOfRTBeamLimitingDeviceOpenings
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDevices) and NumberOfRTBeamLimitingDevices != 0
    sentence: 344d7a114d64
    paragraph: para_09b9b42f-cd59-4a2d-9ffd-766d609a8c4c
  - keyword: RTBeamLimitingDeviceOpeningSequence
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDeviceOpenings) and NumberOfRTBeamLimitingDeviceOpenings != 0 and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    sentence: af8a273e470f
    origin: reading
    checks:
      - require: count(this) == NumberOfRTBeamLimitingDeviceOpenings
        sentence: 65dda3b2d48b
    paragraph: para_b1e412c9-85f2-4db4-92c3-0716280916a9
    attributes:
      - include: rt_beam_limiting_device_opening_definition
        paragraph: para_50cd6205-a54b-40a0-b988-c033b68a4f62
