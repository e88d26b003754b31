# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Raw Data
table: A.37-1
section: A.37.3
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
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: acquisition_context
    entity: Raw Data
    usage: M
  - module: specimen
    entity: Raw Data
    usage: U
  - module: raw_data
    entity: Raw Data
    usage: M
  - module: sop_common
    entity: Raw Data
    usage: M
