# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Summary Record
table: A.31.3-1
section: A.31.3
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
  - module: rt_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: rt_general_treatment_record
    entity: Treatment Record
    usage: M
  - module: rt_treatment_summary_record
    entity: Treatment Record
    usage: M
  - module: general_reference
    entity: Treatment Record
    usage: U
  - module: sop_common
    entity: Treatment Record
    usage: M
  - module: common_instance_reference
    entity: Treatment Record
    usage: U
