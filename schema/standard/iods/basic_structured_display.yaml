# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Structured Display
table: A.33.5.1-1
section: A.33.5.3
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
  - module: enhanced_general_equipment
    entity: Equipment
    usage: U
  - module: structured_display
    entity: Presentation State
    usage: M
  - module: structured_display_image_box
    entity: Presentation State
    usage: M
  - module: structured_display_annotation
    entity: Presentation State
    usage: U
  - module: common_instance_reference
    entity: Presentation State
    usage: M
  - module: specimen
    entity: Presentation State
    usage: U
  - module: sop_common
    entity: Presentation State
    usage: M
