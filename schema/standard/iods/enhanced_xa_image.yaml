# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced XA Image
table: A.47-1
section: A.47.3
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
  - module: xa_xrf_series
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
    sentence: "402976000149"
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: "402976000149"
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
    required_if: unread
    otherwise: unknown
    sentence: e429d9168c4d
  - module: mask
    entity: Image
    usage: U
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
  - module: specimen
    entity: Image
    usage: U
  - module: x_ray_filtration
    entity: Image
    usage: U
  - module: x_ray_grid
    entity: Image
    usage: U
  - module: enhanced_xa_xrf_image
    entity: Image
    usage: M
  - module: xa_xrf_acquisition
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 8ff6896c72dc
  - module: x_ray_image_intensifier
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 632a59bc6fa9
  - module: x_ray_detector
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 5e691c416e64
  - module: xa_xrf_multi_frame_presentation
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
groups_table: A.47-2
groups:
  - macro: frame_content
    usage: M
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 860ac7a5510a
  - macro: cardiac_synchronization_macro
    usage: U
  - macro: frame_anatomy
    usage: M
  - macro: frame_voi_lut
    usage: M
  - macro: contrast_bolus_usage
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 5f0ebbd366ac
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: ed052d5da315
  - macro: frame_pixel_shift
    usage: U
  - macro: patient_orientation_in_frame
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: ee7dfbbd0b5a
  - macro: frame_display_shutter
    usage: U
  - macro: respiratory_synchronization_macro
    usage: U
  - macro: irradiation_event_identification
    usage: M
  - macro: x_ray_frame_characteristics
    usage: U
  - macro: x_ray_field_of_view
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: c8f4c3131330
  - macro: x_ray_exposure_control_sensing_regions
    usage: U
  - macro: x_ray_frame_pixel_data_properties
    usage: M
  - macro: x_ray_frame_detector_parameters
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 5e691c416e64
  - macro: x_ray_calibration_device_usage
    usage: U
  - macro: x_ray_object_thickness
    usage: U
  - macro: x_ray_frame_acquisition
    usage: U
  - macro: x_ray_projection_pixel_calibration
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 72b375a6dcee
  - macro: x_ray_positioner
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cdfec9e65970
  - macro: x_ray_table_position
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cdfec9e65970
  - macro: x_ray_collimator_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 8ff6896c72dc
  - macro: x_ray_isocenter_reference_system
    usage: U
  - macro: x_ray_geometry
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: c5be1816133a
