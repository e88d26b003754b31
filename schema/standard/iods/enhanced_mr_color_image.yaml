# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced MR Color Image
table: A.36-5
section: A.36.4.3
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
  - module: mr_series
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
  - module: image_pixel
    entity: Image
    usage: M
  - module: enhanced_patient_orientation
    entity: Image
    usage: U
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 42fa0508c56d
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a76a701e5a14
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cc83c6778dae
  - module: bulk_motion_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: e6fbaea97ad8
  - module: acquisition_context
    entity: Image
    usage: M
  - module: specimen
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 0a4e82e69769
  - module: device
    entity: Image
    usage: U
  - module: enhanced_mr_image
    entity: Image
    usage: M
  - module: mr_pulse_sequence
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - module: icc_profile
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
groups_table: A.36-6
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
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 96239cbca9b3
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 860ac7a5510a
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a9edcd853c62
  - macro: frame_anatomy
    usage: M
  - macro: pixel_value_transformation
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 880ea7e3c0e0
  - macro: frame_voi_lut
    usage: U
  - macro: real_world_value_mapping_macro
    usage: U
  - macro: contrast_bolus_usage
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2fe1f59ae1be
  - macro: respiratory_synchronization_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 70f4692cceb8
  - macro: mr_image_frame_type
    usage: M
  - macro: mr_timing_and_related_parameters
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_fov_geometry
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a3c8cf524955
  - macro: mr_echo
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_modifier
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_imaging_modifier
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_receive_coil
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_transmit_coil
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_diffusion
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 0579ae69303e
  - macro: mr_averages
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 519475a236a6
  - macro: mr_spatial_saturation
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: c9526d8ee47e
  - macro: mr_metabolite_map
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a69edc31d90
  - macro: mr_velocity_encoding
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 00a48b5ca64f
  - macro: mr_arterial_spin_labeling
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: de37ed402346
  - macro: functional_mr
    usage: U
  - macro: temporal_position
    usage: U
