# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_a8a44702-1f69-4afe-90a6-07482da0eb38
  - keyword: RTBeamLimitingDeviceDefinitionSequence
    type: 1C
    required_if: present(NumberOfRTBeamLimitingDevices) and NumberOfRTBeamLimitingDevices != 0
    sentence: 344d7a114d64
    checks:
      - require: count(this) == NumberOfRTBeamLimitingDevices
        sentence: 0585c8de768f
    paragraph: para_e55fda7a-571f-495a-95ec-d61d8db91264
    attributes:
      - include: rt_beam_limiting_device_definition
        paragraph: para_3831a601-62d1-460e-94a3-bbb2558596be
