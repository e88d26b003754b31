# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stereometric Relationship
table: A.43-1
section: A.43.3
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
  - module: stereometric_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: stereometric_relationship
    entity: Stereometric Relationship
    usage: M
  - module: common_instance_reference
    entity: Stereometric Relationship
    usage: M
  - module: sop_common
    entity: Stereometric Relationship
    usage: M
