# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Fiducials
table: A.40-1
section: A.40.3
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
  - module: spatial_fiducials_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: spatial_fiducials
    entity: Spatial Fiducials
    usage: M
  - module: common_instance_reference
    entity: Spatial Fiducials
    usage: M
  - module: general_reference
    entity: Spatial Fiducials
    usage: U
  - module: sop_common
    entity: Spatial Fiducials
    usage: M
