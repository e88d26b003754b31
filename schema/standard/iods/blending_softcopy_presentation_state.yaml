# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blending Softcopy Presentation State
table: A.33.4-1
section: A.33.4.3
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
  - module: presentation_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
  - module: presentation_state_blending
    entity: Presentation State
    usage: M
  - module: displayed_area
    entity: Presentation State
    usage: M
  - module: graphic_annotation
    entity: Presentation State
    usage: C
    required_if: fact(graphics_applied)
    sentence: 3cb851f6c31c
  - module: spatial_transformation
    entity: Presentation State
    usage: C
    required_if: fact(rotated_or_flipped)
    sentence: d202763c3ab9
  - module: graphic_layer
    entity: Presentation State
    usage: C
    required_if: module_present(graphic_annotation)
    otherwise: unknown
    sentence: 32e03fbdf387
    origin: reading
  - module: graphic_group
    entity: Presentation State
    usage: U
  - module: palette_color_lookup_table
    entity: Presentation State
    usage: M
  - module: icc_profile
    entity: Presentation State
    usage: M
  - module: specimen
    entity: Presentation State
    usage: U
  - module: sop_common
    entity: Presentation State
    usage: M
