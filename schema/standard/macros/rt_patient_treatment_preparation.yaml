# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Treatment Preparation
table: C.36.2.3.4-1
section: C.36.2.3.4
attributes:
  - keyword: PatientTreatmentPreparationMethodCodeSequence
    type: 1
    attributes:
      - include: code_sequence
  - keyword: PatientTreatmentPreparationMethodDescription
    type: 3
  - keyword: ReferencedPatientSetupPhotoSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: PatientSetupPhotoDescription
        type: 2
      - keyword: ReferencedPatientSetupProcedureIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 97ab737a88a4
  - keyword: PatientTreatmentPreparationProcedureSequence
    type: 2
    attributes:
      - keyword: PatientTreatmentPreparationProcedureIndex
        type: 1
      - keyword: PatientTreatmentPreparationProcedureCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: PatientTreatmentPreparationDeviceSequence
        type: 3
        attributes:
          - include: rt_accessory_device_identification
      - keyword: PatientTreatmentPreparationProcedureParameterDescription
        type: 2
      - keyword: PatientTreatmentPreparationProcedureParameterSequence
        type: 2
        attributes:
          - include: content_item_with_modifiers
