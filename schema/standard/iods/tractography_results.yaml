# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tractography Results
table: A.78-1
section: A.78.3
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
  - module: tractography_results_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: tractography_results
    entity: Tractography Results
    usage: M
  - module: specimen
    entity: Tractography Results
    usage: U
  - module: common_instance_reference
    entity: Tractography Results
    usage: M
  - module: sop_common
    entity: Tractography Results
    usage: M
