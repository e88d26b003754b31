# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams Delivery Instruction
table: A.64.3-1
section: A.64.3
modules:
  - module: patient
    entity: Patient
    usage: M
  - module: clinical_trial_subject
    entity: Patient
    usage: U
  - module: general_study
    entity: Study
    usage: M
  - module: patient_study
    entity: Study
    usage: U
  - module: clinical_trial_study
    entity: Study
    usage: U
  - module: general_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: rt_beams_delivery_instruction
    entity: Plan
    usage: M
  - module: common_instance_reference
    entity: Plan
    usage: C
    required_if: fact(outside_unified_procedure_step)
    otherwise: allowed
    sentence: 1213a3fca2d9
  - module: general_reference
    entity: Plan
    usage: U
  - module: sop_common
    entity: Plan
    usage: M
