# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Image
table: A.52.3-1
section: A.52.3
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
  - module: ophthalmic_tomography_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 8bbe70fa38d7
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: cec53d9ea359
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
    sentence: 4cd3933723d4
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: acquisition_context
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 509b9a0d035b
  - module: ophthalmic_tomography_image
    entity: Image
    usage: M
  - module: ophthalmic_tomography_acquisition_parameters
    entity: Image
    usage: M
  - module: ophthalmic_tomography_parameters
    entity: Image
    usage: M
  - module: ocular_region_imaged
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
groups_table: A.52.3-2
groups:
  - macro: pixel_measures
    usage: M
  - macro: frame_content
    usage: M
  - macro: plane_position_patient
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: bd608b1a6bf8
  - macro: plane_orientation_patient
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: bd608b1a6bf8
  - macro: referenced_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 348a98b31939
  - macro: derivation_image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 860ac7a5510a
  - macro: frame_anatomy
    usage: M
  - macro: cardiac_synchronization_macro
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 598b0c0b1efc
  - macro: frame_voi_lut_with_lut
    usage: U
  - macro: contrast_bolus_usage
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 9f5164494b4a
  - macro: ophthalmic_frame_location
    usage: U
