# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Segmentation
table: A.57-1
section: A.57.3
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
  - module: segmentation_series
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
  - module: surface_segmentation
    entity: Surface
    usage: M
  - module: surface_mesh
    entity: Surface
    usage: M
  - module: common_instance_reference
    entity: Surface
    usage: C
    required_if: fact(derived_from_instances)
    sentence: dd26662f41ae
  - module: general_reference
    entity: Surface
    usage: U
  - module: sop_common
    entity: Surface
    usage: M
