# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping
table: A.46-1
section: A.46.3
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
  - module: real_world_value_mapping_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: real_world_value_mapping
    entity: Real World Value Mapping
    usage: M
  - module: common_instance_reference
    entity: Real World Value Mapping
    usage: M
  - module: sop_common
    entity: Real World Value Mapping
    usage: M
