# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Equipment Mapping and Plan Reference
table: C.36.2.4.12-1
section: C.36.2.4.12
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1C
    required_if: present(ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence) or present(PatientToEquipmentRelationshipSequence)
    sentence: cad2782b2718
  - keyword: ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence
    type: 3
    items: 1
    attributes:
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item
  - keyword: IsocenterPosition
    type: 3
  - keyword: PatientToEquipmentRelationshipSequence
    type: 3
    items: 1
    attributes:
      - keyword: ImageToEquipmentMappingMatrix
        type: 1
      - keyword: PatientSupportPositionParameterSequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item
  - keyword: PatientTreatmentPreparationSequence
    type: 3
    items: 1
    attributes:
      - include: rt_patient_treatment_preparation
  - keyword: ReferencedRTPlanSequence
    type: 3
    items: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedBeamSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
