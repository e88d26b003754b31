# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Delivery Device Common
table: C.36.12-1
section: C.36.12
attributes:
  - keyword: TreatmentDeviceIdentificationSequence
    type: 1
    items: 1
    attributes:
      - include: treatment_device_identification
  - keyword: RadiationDosimeterUnitSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: RTDeviceDistanceReferenceLocationCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: RTBeamModifierDefinitionDistance
    type: 1
    checks:
      - require: this >= 0
        sentence: e72f84d1b549
  - keyword: EquipmentFrameOfReferenceUID
    type: 1
  - keyword: EquipmentFrameOfReferenceDescription
    type: 3
  - keyword: EquipmentReferencePointCoordinatesSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: ThreeDPointCoordinates
        type: 1
      - keyword: EquipmentReferencePointCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
  - include: rt_patient_support_devices
