# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Optical Coherence Tomography B-scan Volume Analysis
table: A.84-1
section: A.84.3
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
  - module: ophthalmic_tomography_b_scan_volume_analysis_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: image_pixel
    entity: Image
    usage: M
  - module: ophthalmic_optical_coherence_tomography_b_scan_volume_analysis_image
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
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
    required_if: fact(frames_extracted)
    sentence: 29dee818406e
groups_table: A.84-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: plane_orientation_patient
    usage: M
  - macro: plane_position_patient
    usage: M
  - macro: frame_content
    usage: M
  - macro: referenced_image
    usage: M
  - macro: derivation_image
    usage: M
  - macro: frame_anatomy
    usage: M
  - macro: frame_voi_lut_with_lut
    usage: M
  - macro: real_world_value_mapping_macro
    usage: U
