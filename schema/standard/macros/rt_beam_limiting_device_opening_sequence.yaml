# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_8d4a9e88-dd59-4efd-b737-fc58f55b2a7f
    attributes:
      - include: rt_beam_limiting_device_opening_definition
        paragraph: para_a070429e-2f36-4c9c-9a40-3fb229f153eb
