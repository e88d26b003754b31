# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Assessment Results
table: A.81.3-1
section: A.81.3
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
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: content_assessment_results
    entity: Content Assessment Results
    usage: M
  - module: sop_common
    entity: Content Assessment Results
    usage: M
  - module: common_instance_reference
    entity: Content Assessment Results
    usage: M
