# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Preparation
table: C.36.25-1
section: C.36.25
attributes:
  - include: entity_long_labeling
  - keyword: RTPatientPositionScopeSequence
    type: 1
    items: 1
    attributes:
      - include: rt_patient_position_scope_with_legacy_support
  - keyword: RTTreatmentPreparationPatientPositionSequence
    type: 1
    items: 1
    attributes:
      - include: rt_patient_position
  - include: rt_patient_treatment_preparation
