# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Confocal Microscopy Tiled Pyramidal Image
table: A.90.2.3-1
section: A.90.2.3.3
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
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: ac7d14cb03c3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: multi_resolution_pyramid
    entity: Multi-Resolution Pyramid
    usage: U
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: microscope_slide_layer_tile_organization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: f3525bd6bf2e
  - module: image_pixel
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: specimen
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: d62e7a1c73c6
  - module: acquisition_context
    entity: Image
    usage: M
  - module: confocal_microscopy_image
    entity: Image
    usage: M
  - module: confocal_microscopy_tiled_pyramidal_image
    entity: Image
    usage: M
  - module: cutaneous_confocal_microscopy_image_acquisition_parameters
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 26158c929d55
  - module: optical_path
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
    required_if: unread
    otherwise: unknown
    sentence: a31c824baa16
groups_table: A.90.2.3-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 860ac7a5510a
  - macro: optical_path_identification
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 05236ecb9eab
  - macro: specimen_reference
    usage: U
  - macro: referenced_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 7753af7df355
  - macro: frame_content
    usage: U
  - macro: real_world_value_mapping_macro
    usage: U
  - macro: plane_position_slide
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 48cdb56962ed
  - macro: confocal_microscopy_image_frame_type
    usage: M
  - macro: frame_anatomy
    usage: M
