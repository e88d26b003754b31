# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Continuous RT Image
table: A.86.1.16-1
section: A.86.1.16.3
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
  - module: enhanced_rt_series
    entity: Series
    usage: M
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
  - module: general_reference
    entity: Image
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: sparse_multi_frame_functional_groups
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 8e9bbf903fd1
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 57d017caba1b
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: c06c3bb313a0
  - module: device
    entity: Image
    usage: U
  - module: enhanced_rt_image_device
    entity: Image
    usage: M
  - module: enhanced_rt_image
    entity: Image
    usage: M
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: M
  - module: radiotherapy_common_instance
    entity: Image
    usage: M
groups_table: A.86.1.16-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
  - macro: plane_position_patient
    usage: M
  - macro: plane_orientation_patient
    usage: M
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a305e32a9794
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 7680a53a8387
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 70f4692cceb8
  - macro: contrast_bolus_usage
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2fe1f59ae1be
  - macro: rt_image_frame_general_content
    usage: M
  - macro: rt_image_frame_imaging_device_position
    usage: M
  - macro: rt_image_frame_radiation_acquisition_parameters
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 58008e39ffdc
  - macro: rt_image_frame_context
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: ed0d082f8699
  - macro: rt_beam_limiting_device_opening_sequence
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 30ca3b05d106
  - macro: frame_voi_lut
    usage: U
  - macro: real_world_value_mapping_macro
    usage: U
