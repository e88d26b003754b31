# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced XRF Image
table: A.48-1
section: A.48.3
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
    usage: U
  - module: synchronization
    entity: Frame of Reference
    usage: U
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
    required_if: fact(contrast_recorded)
    sentence: 42eaa6f0de71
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
    required_if: fact(cardiac_gating)
    sentence: 80e2d4f7d23d
  - module: respiratory_synchronization
    entity: Image
    usage: C
    required_if: fact(respiratory_gating)
    sentence: 537f22afe3f7
  - module: specimen
    entity: Image
    usage: U
  - module: x_ray_tomography_acquisition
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
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: a4643992605f
  - module: x_ray_image_intensifier
    entity: Image
    usage: C
    required_if: XRayReceptorType == "IMG_INTENSIFIER"
    sentence: caf6ede7d33e
  - module: x_ray_detector
    entity: Image
    usage: C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    sentence: d83af31afe0c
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
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.48-2
groups:
  - macro: frame_content
    usage: M
    side: per_frame
  - macro: referenced_image
    usage: U
  - macro: derivation_image
    usage: C
    required_if: fact(derived_from_instances)
    otherwise: unknown
    sentence: 3a7eb75ce08b
  - macro: cardiac_synchronization_macro
    usage: U
  - macro: frame_anatomy
    usage: M
  - macro: frame_voi_lut
    usage: M
  - macro: contrast_bolus_usage
    usage: C
    required_if: module_present(enhanced_contrast_bolus)
    otherwise: unknown
    sentence: 17e048e119e0
    origin: reading
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: PixelIntensityRelationship == "LOG"
    otherwise: allowed
    sentence: 7b059b09efba
  - macro: frame_pixel_shift
    usage: U
  - macro: patient_orientation_in_frame
    usage: U
  - macro: frame_display_shutter
    usage: U
  - macro: respiratory_synchronization_macro
    usage: U
  - macro: irradiation_event_identification
    usage: M
  - macro: x_ray_frame_characteristics
    usage: U
  - macro: x_ray_field_of_view
    usage: U
  - macro: x_ray_exposure_control_sensing_regions
    usage: U
  - macro: x_ray_frame_pixel_data_properties
    usage: M
  - macro: x_ray_frame_detector_parameters
    usage: C
    required_if: XRayReceptorType == "DIGITAL_DETECTOR"
    otherwise: unknown
    sentence: d83af31afe0c
  - macro: x_ray_calibration_device_usage
    usage: U
  - macro: x_ray_object_thickness
    usage: U
  - macro: x_ray_frame_acquisition
    usage: U
  - macro: x_ray_positioner
    usage: U
  - macro: x_ray_table_position
    usage: U
  - macro: x_ray_collimator_macro
    usage: U
  - macro: x_ray_geometry
    usage: U
