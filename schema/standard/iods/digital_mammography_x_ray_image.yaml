# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Digital Mammography X-Ray Image
table: A.27-1
section: A.27.3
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
  - module: mammography_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: fact(compression_held)
    sentence: 4b52ff51f60c
  - module: general_equipment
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
  - module: contrast_bolus
    entity: Image
    usage: U
  - module: display_shutter
    entity: Image
    usage: U
  - module: device
    entity: Image
    usage: U
  - module: intervention
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: dx_anatomy_imaged
    entity: Image
    usage: M
  - module: dx_image
    entity: Image
    usage: M
  - module: dx_detector
    entity: Image
    usage: M
  - module: x_ray_collimator
    entity: Image
    usage: U
  - module: dx_positioning
    entity: Image
    usage: U
  - module: x_ray_tomography_acquisition
    entity: Image
    usage: U
  - module: x_ray_acquisition_dose
    entity: Image
    usage: U
  - module: x_ray_generation
    entity: Image
    usage: U
  - module: x_ray_filtration
    entity: Image
    usage: U
  - module: x_ray_grid
    entity: Image
    usage: U
  - module: mammography_image
    entity: Image
    usage: M
  - module: overlay_plane
    entity: Image
    usage: C
    required_if: fact(image_has_graphics)
    sentence: b9cb4f8f8a1c
  - module: voi_lut
    entity: Image
    usage: C
    required_if: PresentationIntentType == "FOR PRESENTATION"
    sentence: cbf1b67dace5
  - module: image_histogram
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
