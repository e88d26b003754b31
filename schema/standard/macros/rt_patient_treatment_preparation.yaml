# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Treatment Preparation
table: C.36.2.3.4-1
section: C.36.2.3.4
attributes:
  - keyword: PatientTreatmentPreparationMethodCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: PatientTreatmentPreparationMethodDescription
    type: 3
  - keyword: ReferencedPatientSetupPhotoSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PatientSetupPhotoDescription
        type: 2
      - keyword: ReferencedPatientSetupProcedureIndex
        type: 1C
        required_if: fact(photo_of_preparation)
        sentence: 07ff609dc165
  - keyword: PatientTreatmentPreparationProcedureSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: PatientTreatmentPreparationProcedureIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: PatientTreatmentPreparationProcedureCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: PatientTreatmentPreparationDeviceSequence
        type: 3
        items: 1
        attributes:
          - include: rt_accessory_device_identification
      - keyword: PatientTreatmentPreparationProcedureParameterDescription
        type: 2
      - keyword: PatientTreatmentPreparationProcedureParameterSequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item_with_modifiers
