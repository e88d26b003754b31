# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Delivery Device Common
table: C.36.12-1
section: C.36.12
attributes:
  - keyword: TreatmentDeviceIdentificationSequence
    type: 1
    items: 1
    paragraph: para_a82bf7e7-4ff2-4bfa-ada1-e79768527a31
    attributes:
      - include: treatment_device_identification
        paragraph: para_d67e711d-e18f-407f-bc4a-7b17be7d9ee2
  - keyword: RadiationDosimeterUnitSequence
    type: 1
    items: 1
    paragraph: para_dea71f27-05ba-429c-9569-a23611e122b5
    attributes:
      - include: code_sequence
        paragraph: para_17c338b0-7cae-465e-adc5-72e637bbd5ef
  - keyword: RTDeviceDistanceReferenceLocationCodeSequence
    type: 1
    items: 1
    paragraph: para_e20a9115-a1b7-4691-984b-e70c33f60edf
    attributes:
      - include: code_sequence
        paragraph: para_65c68953-7ae3-4680-bf77-28f9a0a48f89
  - keyword: RTBeamModifierDefinitionDistance
    type: 1
    checks:
      - require: this >= 0
        sentence: e72f84d1b549
    paragraph: para_6fdee814-a5b0-49e4-8561-ada86aa60ccd
  - keyword: EquipmentFrameOfReferenceUID
    type: 1
    paragraph: para_f7e5c32c-3a3c-4a46-a158-41c2478d1252
  - keyword: EquipmentFrameOfReferenceDescription
    type: 3
    paragraph: para_5f9efe74-daf1-4c54-8b9f-e703809de9dc
  - keyword: EquipmentReferencePointCoordinatesSequence
    type: 2
    items: 0-n
    paragraph: para_e0d0204f-0ec8-4c5e-b544-713074a32aa5
    attributes:
      - keyword: ThreeDPointCoordinates
        type: 1
        paragraph: para_3e3c1c5d-6204-45b1-a36d-fa6efffaf40f
      - keyword: EquipmentReferencePointCodeSequence
        type: 1
        items: 1
        paragraph: para_02711d5a-ebd5-4ae0-ac66-a17098c95a71
        attributes:
          - include: code_sequence
            paragraph: para_7c56457e-14a0-4366-a66c-d85b193733f3
  - include: rt_patient_support_devices
    paragraph: para_3563c47e-91c3-4d93-af2b-b46dda3f37e6
