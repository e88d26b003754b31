# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Acquisition Instruction
table: A.86.1.17-1
section: A.86.1.17.3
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
  - module: enhanced_rt_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_reference
    entity: Plan
    usage: M
  - module: rt_patient_position_acquisition_device
    entity: Plan
    usage: M
  - module: rt_patient_position_acquisition_instruction
    entity: Plan
    usage: M
  - module: sop_common
    entity: Plan
    usage: M
  - module: common_instance_reference
    entity: Plan
    usage: M
  - module: radiotherapy_common_instance
    entity: Plan
    usage: M
