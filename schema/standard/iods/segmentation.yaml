# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation
table: A.51-1
section: A.51.3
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
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 8fc359d03286
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: general_acquisition
    entity: Acquisition
    usage: U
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
    sentence: d9ad6f67ab88
  - module: image_pixel
    entity: Image
    usage: M
  - module: segmentation_image
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: palette_color_lookup_table
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: b38b9d5372ce
  - module: specimen
    entity: Image
    usage: U
  - module: common_instance_reference
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 6a809e1100cb
  - module: icc_profile
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: b38b9d5372ce
  - module: sop_common
    entity: Image
    usage: M
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a31c824baa16
groups_table: A.51-2
groups:
  - macro: pixel_measures
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cabf62811561
  - macro: plane_position_patient
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cabf62811561
  - macro: plane_orientation_patient
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cabf62811561
  - macro: plane_position_slide
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: db8748ebd481
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: e14f76b0e9ee
  - macro: frame_content
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: bb0dbc78ecb3
  - macro: segmentation
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 9a6681cb11dd
