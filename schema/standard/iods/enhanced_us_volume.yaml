# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced US Volume
table: A.59-1
section: A.59.3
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
  - module: enhanced_us_series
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
  - module: general_acquisition
    entity: Acquisition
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
    required_if: fact(contrast_used)
    sentence: 8392c82c8315
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
  - module: device
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: specimen
    entity: Image
    usage: U
  - module: enhanced_palette_color_lookup_table
    entity: Image
    usage: U
  - module: enhanced_us_image
    entity: Image
    usage: M
  - module: ivus_image
    entity: Image
    usage: C
    required_if: Modality == "IVUS"
    sentence: 97ad009c3bef
  - module: excluded_intervals
    entity: Image
    usage: U
  - module: icc_profile
    entity: Image
    usage: U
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
groups_table: A.59-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: pixel_measures
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
  - macro: plane_orientation_patient
    usage: C
    required_if: UltrasoundAcquisitionGeometry == "PATIENT"
    otherwise: allowed
    sentence: f1a079b8be5f
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: fact(cardiac_gating)
    otherwise: unknown
    sentence: 7f3a8974f011
  - macro: frame_voi_lut
    usage: M
  - macro: real_world_value_mapping_macro
    usage: U
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: 17e048e119e0
    origin: reading
  - macro: patient_orientation_in_frame
    usage: U
  - macro: frame_display_shutter
    usage: U
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: fact(respiratory_gating)
    otherwise: unknown
    sentence: 3373a7a52639
  - macro: plane_position_volume
    usage: M
  - macro: plane_orientation_volume
    usage: M
  - macro: temporal_position
    usage: C
    required_if: fact(frames_timed_without_gating)
    otherwise: unknown
    sentence: ec69ee2bc7a2
  - macro: image_data_type
    usage: M
  - macro: us_image_description
    usage: M
    side: shared
