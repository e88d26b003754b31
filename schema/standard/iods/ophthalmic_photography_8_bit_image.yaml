# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photography 8 Bit Image
table: A.41-1
section: A.41.3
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
  - module: ophthalmic_photography_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: synchronization
    entity: Frame of Reference
    usage: M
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
  - module: enhanced_contrast_bolus
    entity: Image
    usage: C
    required_if: fact(contrast_used)
    sentence: 4305a9c217a2
  - module: cine
    entity: Image
    usage: C
    required_if: fact(frames_in_time_order)
    sentence: d22a5a7e7b36
  - module: multi_frame
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: U
  - module: ophthalmic_photography_image
    entity: Image
    usage: M
  - module: ocular_region_imaged
    entity: Image
    usage: M
  - module: ophthalmic_photography_acquisition_parameters
    entity: Image
    usage: M
  - module: ophthalmic_photographic_parameters
    entity: Image
    usage: M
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
