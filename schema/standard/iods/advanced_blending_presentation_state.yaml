# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Advanced Blending Presentation State
table: A.33.7-1
section: A.33.7.3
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
  - module: presentation_series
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
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
  - module: advanced_blending_presentation_state
    entity: Presentation State
    usage: M
  - module: advanced_blending_presentation_state_display
    entity: Presentation State
    usage: M
  - module: displayed_area
    entity: Presentation State
    usage: U
  - module: graphic_annotation
    entity: Presentation State
    usage: U
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: d202763c3ab9
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: module_present(graphic_annotation)
    sentence: f02c332ff5ac
  - module: graphic_group
    entity: Presentation State
    usage: U
  - module: icc_profile
    entity: Presentation State
    usage: M
  - module: common_instance_reference
    entity: Presentation State
    usage: M
  - module: specimen
    entity: Presentation State
    usage: U
  - module: sop_common
    entity: Presentation State
    usage: M
