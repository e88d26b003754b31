# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced RT Image Device
table: C.36.26-1
section: C.36.26
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1
    paragraph: para_f3e571d0-32e3-496d-a80a-9bd544ff6be7
  - keyword: BeamModifierCoordinatesPresenceFlag
    type: 1
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_f4c1c6ce-c02a-4e2a-8dbb-26e63c838ad2
  - keyword: RTDeviceDistanceReferenceLocationCodeSequence
    type: 1C
    required_if: BeamModifierCoordinatesPresenceFlag == "YES"
    sentence: cd39917e44eb
    items: 1
    paragraph: para_58e5d364-21b8-49f3-8153-baf646f089bb
    attributes:
      - include: code_sequence
        paragraph: para_f2541f79-aa32-4d53-a99c-92c783e607c0
  - keyword: RTBeamModifierDefinitionDistance
    type: 1C
    required_if: BeamModifierCoordinatesPresenceFlag == "YES"
    sentence: cd39917e44eb
    checks:
      - require: this >= 0
        sentence: e72f84d1b549
    paragraph: para_3fe91c18-b602-4209-b875-5a858c3491cd
  - include: rt_patient_support_devices
    paragraph: para_7ed82167-3fe0-482a-a1de-421c3f54ab4a
  - include: general_accessories_definition
    paragraph: para_a3c7a060-4848-4866-94bb-f91b0ae63989
  - include: rt_beam_limiting_devices_definition
    paragraph: para_d18fca1b-91cd-4dfe-b20e-2e47549c3296
  - include: patient_position_acquisition_device
    paragraph: para_6c740789-8c46-470b-a777-a8daea57da51
