# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Corneal Topography Map
table: A.73.3-1
section: A.73.3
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
  - module: corneal_topography_map_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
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
  - module: palette_color_lookup_table
    entity: Image
    usage: M
  - module: corneal_topography_map_image
    entity: Image
    usage: M
  - module: corneal_topography_map_analysis
    entity: Image
    usage: M
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
  - module: acquisition_context
    entity: Image
    usage: M
  - module: icc_profile
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
