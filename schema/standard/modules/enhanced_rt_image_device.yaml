# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced RT Image Device
table: C.36.26-1
section: C.36.26
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1
  - keyword: BeamModifierCoordinatesPresenceFlag
    type: 1
  - keyword: RTDeviceDistanceReferenceLocationCodeSequence
    type: 1C
    required_if: BeamModifierCoordinatesPresenceFlag == "YES"
    sentence: cd39917e44eb
    items: 1
    attributes:
      - include: code_sequence
  - keyword: RTBeamModifierDefinitionDistance
    type: 1C
    required_if: BeamModifierCoordinatesPresenceFlag == "YES"
    sentence: cd39917e44eb
    checks:
      - require: this >= 0
        sentence: e72f84d1b549
  - include: rt_patient_support_devices
  - include: general_accessories_definition
  - include: rt_beam_limiting_devices_definition
  - include: patient_position_acquisition_device
