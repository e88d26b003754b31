# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Tomosynthesis Image
table: A.55-1
section: A.55.3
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
  - module: enhanced_mammography_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
  - module: device
    entity: Image
    usage: U
  - module: intervention
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: U
  - module: image_equipment_coordinate_relationship
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: x_ray_3d_image
    entity: Image
    usage: M
  - module: breast_tomosynthesis_contributing_sources
    entity: Image
    usage: U
  - module: breast_tomosynthesis_acquisition
    entity: Image
    usage: U
  - module: x_ray_3d_reconstruction
    entity: Image
    usage: U
  - module: breast_view
    entity: Image
    usage: M
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.55-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: plane_position_patient
    usage: M
  - macro: plane_orientation_patient
    usage: M
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: ImageType[1] == "DERIVED"
    otherwise: unknown
    sentence: 3bba3141910c
  - macro: frame_anatomy
    usage: M
  - macro: identity_pixel_value_transformation
    usage: M
  - macro: frame_voi_lut_with_lut
    usage: M
  - macro: real_world_value_mapping_macro
    usage: U
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: 17e048e119e0
    origin: reading
  - macro: x_ray_3d_frame_type
    usage: M
    side: per_frame
  - macro: breast_biopsy_target
    usage: U
    side: per_frame
