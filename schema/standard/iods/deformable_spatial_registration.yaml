# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Deformable Spatial Registration
table: A.39.2-1
section: A.39.2.3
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
  - module: spatial_registration_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: deformable_spatial_registration
    entity: Spatial Registration
    usage: M
  - module: common_instance_reference
    entity: Spatial Registration
    usage: M
  - module: general_reference
    entity: Spatial Registration
    usage: U
  - module: sop_common
    entity: Spatial Registration
    usage: M
