# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Structure Set
table: A.19.3-1
section: A.19.3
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
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
  - module: structure_set
    entity: Structure Set
    usage: M
  - module: roi_contour
    entity: Structure Set
    usage: M
  - module: rt_roi_observations
    entity: Structure Set
    usage: M
  - module: approval
    entity: Structure Set
    usage: U
  - module: general_reference
    entity: Structure Set
    usage: U
  - module: sop_common
    entity: Structure Set
    usage: M
  - module: common_instance_reference
    entity: Structure Set
    usage: U
