# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Positron Emission Tomography Image
table: A.21.3-1
section: A.21.3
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
  - module: pet_series
    entity: Series
    usage: M
  - module: pet_isotope
    entity: Series
    usage: M
  - module: pet_multi_gated_acquisition
    entity: Series
    usage: C
    required_if: SeriesType[1] == "GATED"
    sentence: 1ac4cefdf044
  - module: nm_pet_patient_orientation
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
  - module: general_acquisition
    entity: Acquisition
    usage: M
  - module: general_image
    entity: Image
    usage: M
  - module: general_reference
    entity: Image
    usage: U
  - module: image_plane
    entity: Image
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: specimen
    entity: Image
    usage: U
  - module: pet_image
    entity: Image
    usage: M
  - module: overlay_plane
    entity: Image
    usage: U
  - module: voi_lut
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: U
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: U
