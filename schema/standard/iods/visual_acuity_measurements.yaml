# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Acuity Measurements
table: A.60.5-1
section: A.60.5.3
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
  - module: visual_acuity_measurements_series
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
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
  - module: visual_acuity_measurements
    entity: Measurements
    usage: M
  - module: sop_common
    entity: Measurements
    usage: M
