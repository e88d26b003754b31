# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular Optical Coherence Tomography Image
table: A.66.3-1
section: A.66.3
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
  - module: intravascular_oct_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: synchronization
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
  - module: supplemental_palette_color_lookup_table
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: b75d022197e4
  - module: enhanced_contrast_bolus
    entity: Image
    usage: M
  - module: multi_frame_functional_groups
    entity: Image
    usage: M
  - module: multi_frame_dimension
    entity: Image
    usage: M
  - module: device
    entity: Image
    usage: U
  - module: acquisition_context
    entity: Image
    usage: M
  - module: cardiac_synchronization
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 509b9a0d035b
  - module: intravascular_oct_image
    entity: Image
    usage: M
  - module: intravascular_oct_acquisition_parameters
    entity: Image
    usage: M
  - module: intravascular_oct_processing_parameters
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: d23c81bf7e9a
  - module: intravascular_image_acquisition_parameters
    entity: Image
    usage: M
  - module: sop_common
    entity: Image
    usage: M
  - module: common_instance_reference
    entity: Image
    usage: M
  - module: frame_extraction
    entity: Image
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: a31c824baa16
groups_table: A.66.3-2
groups:
  - macro: pixel_measures
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: c907b10a18ca
  - macro: frame_content
    usage: M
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
  - macro: frame_voi_lut
    usage: U
  - macro: pixel_intensity_relationship_lut
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: ed052d5da315
  - macro: intravascular_oct_frame_type
    usage: M
  - macro: intravascular_frame_content
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: 942d43b5f24f
  - macro: intravascular_oct_frame_content
    usage: C
    required_if: unread
    otherwise: unknown
    sentence: f096bb40d999
