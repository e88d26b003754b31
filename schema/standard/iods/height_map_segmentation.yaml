# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Height Map Segmentation
table: A.91-1
section: A.91.3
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
  - module: general_image
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: floating_point_image_pixel
    entity: Image
    usage: M
  - module: height_map_segmentation_image
    entity: Image
    usage: M
  - module: icc_profile
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: M
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
  - module: general_reference
    entity: Image
    usage: U
groups_table: A.91-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: missing
    otherwise: unknown
    sentence: 54d5dbf0124e
    gap: true
  - macro: plane_orientation_patient
    usage: C
    required_if: missing
    otherwise: unknown
    sentence: 54d5dbf0124e
    gap: true
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: M
  - macro: real_world_value_mapping_macro
    usage: M
  - macro: segmentation
    usage: M
