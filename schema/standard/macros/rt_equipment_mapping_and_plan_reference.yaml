# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Equipment Mapping and Plan Reference
table: C.36.2.4.12-1
section: C.36.2.4.12
attributes:
  - keyword: EquipmentFrameOfReferenceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 88b4aaa53bef
  - keyword: ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence
    type: 3
    attributes:
      - keyword: DevicePositionToEquipmentMappingMatrix
        type: 1
      - keyword: DevicePositionParameterSequence
        type: 2
        attributes:
          - include: content_item
  - keyword: IsocenterPosition
    type: 3
  - keyword: PatientToEquipmentRelationshipSequence
    type: 3
    attributes:
      - keyword: ImageToEquipmentMappingMatrix
        type: 1
      - keyword: PatientSupportPositionParameterSequence
        type: 2
        attributes:
          - include: content_item
  - keyword: PatientTreatmentPreparationSequence
    type: 3
    attributes:
      - include: rt_patient_treatment_preparation
  - keyword: ReferencedRTPlanSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedBeamSequence
        type: 3
        attributes:
          - keyword: ReferencedBeamNumber
            type: 1
