# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Projection X-Ray Image
table: A.74-1
section: A.74.3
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
  - module: dx_series
    entity: Series
    usage: M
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
  - module: enhanced_mammography_image
    entity: Image
    usage: M
  - module: breast_view
    entity: Image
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
  - module: patient_orientation
    entity: Image
    usage: M
  - module: specimen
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
groups_table: A.74-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: top.ImageType[1] == "DERIVED" or (top.ImageType[1] == "ORIGINAL" and top.PresentationIntentType == "FOR PRESENTATION")
    otherwise: allowed
    sentence: 4d634616faf8
    origin: reading
  - macro: frame_anatomy
    usage: M
  - macro: identity_pixel_value_transformation
    usage: M
  - macro: frame_voi_lut_with_lut
    usage: M
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: 17e048e119e0
    origin: reading
  - macro: frame_display_shutter
    usage: U
  - macro: irradiation_event_identification
    usage: M
  - macro: x_ray_frame_characteristics
    usage: U
  - macro: x_ray_field_of_view
    usage: M
  - macro: x_ray_frame_pixel_data_properties
    usage: M
  - macro: x_ray_frame_detector_parameters
    usage: U
  - macro: x_ray_calibration_device_usage
    usage: U
  - macro: x_ray_frame_acquisition
    usage: U
  - macro: x_ray_collimator_macro
    usage: M
  - macro: breast_x_ray_positioner
    usage: C
    required_if: fact(source_moves)
    otherwise: allowed
    sentence: dc568242c16a
  - macro: breast_x_ray_detector
    usage: C
    required_if: fact(detector_oblique)
    otherwise: allowed
    sentence: 14cf3da662fe
  - macro: breast_x_ray_geometry
    usage: M
  - macro: breast_x_ray_acquisition_dose
    usage: M
  - macro: breast_x_ray_isocenter_reference_system
    usage: M
  - macro: x_ray_grid_macro
    usage: U
  - macro: x_ray_filter
    usage: U
