# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Image
table: A.89.3-1
section: A.89.3.3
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
  - module: enhanced_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: ultrasound_frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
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
  - module: general_reference
    entity: Image
    usage: U
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 133295230cde
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 5a50c7c70847
  - module: photoacoustic_image
    entity: Image
    usage: M
  - module: photoacoustic_acquisition_parameters
    entity: Image
    usage: M
  - module: photoacoustic_transducer
    entity: Image
    usage: U
  - module: photoacoustic_reconstruction
    entity: Image
    usage: U
  - module: icc_profile
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 745271a2d5d7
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
groups_table: A.89.3-2
groups:
  - macro: frame_content
    usage: M
  - macro: pixel_measures
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: e8dc1b973fd9
  - macro: plane_orientation_patient
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: e8dc1b973fd9
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 860ac7a5510a
  - macro: frame_voi_lut
    usage: U
  - macro: real_world_value_mapping_macro
    usage: U
  - macro: contrast_bolus_usage
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: bb8205bde618
  - macro: patient_orientation_in_frame
    usage: U
  - macro: frame_display_shutter
    usage: U
  - macro: plane_position_volume
    usage: M
  - macro: plane_orientation_volume
    usage: M
  - macro: temporal_position
    usage: M
  - macro: photoacoustic_excitation_characteristics
    usage: U
  - macro: photoacoustic_image_frame_type
    usage: M
  - macro: photoacoustic_image_data_type
    usage: M
  - macro: photoacoustic_reconstruction_algorithm
    usage: U
