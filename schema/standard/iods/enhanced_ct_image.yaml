# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced CT Image
table: A.38-1
section: A.38.1.3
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
  - module: ct_series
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
    sentence: 3e1a04f90bba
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
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cc633125bb77
  - module: acquisition_context
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: enhanced_ct_image
    entity: Image
    usage: M
  - module: enhanced_multi_energy_ct_acquisition
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: b2ede6afb5d6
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
    required_if: unread
    otherwise: unknown
    sentence: a31c824baa16
groups_table: A.38-2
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
    sentence: 50beefba6e14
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
  - macro: frame_voi_lut
    usage: U
  - macro: real_world_value_mapping_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 441d0db58d61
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
  - macro: irradiation_event_identification
    usage: M
  - macro: ct_image_frame_type
    usage: M
  - macro: ct_acquisition_type
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a8e926aff09
  - macro: ct_acquisition_details
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a8e926aff09
  - macro: ct_table_dynamics
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a8e926aff09
  - macro: ct_position
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 1a33519978c1
  - macro: ct_geometry
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a8e926aff09
  - macro: ct_reconstruction
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: ff6cbbba6638
  - macro: ct_exposure
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a8e926aff09
  - macro: ct_x_ray_details
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 2a8e926aff09
  - macro: ct_pixel_value_transformation
    usage: M
  - macro: ct_additional_x_ray_source
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a97dddafca4c
  - macro: multi_energy_ct_processing
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 10506ef5837a
  - macro: multi_energy_ct_characteristics
    usage: U
  - macro: temporal_position
    usage: U
  - macro: rt_cone_beam_imaging
    usage: U
