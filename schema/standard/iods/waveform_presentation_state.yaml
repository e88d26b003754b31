# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Presentation State
table: A.92.1-1
section: A.92.1.3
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
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: presentation_state_identification
    entity: Presentation State
    usage: M
  - module: waveform_presentation_state_relationship
    entity: Presentation State
    usage: M
  - module: structured_waveform_annotation
    entity: Presentation State
    usage: U
  - module: textual_waveform_annotation
    entity: Presentation State
    usage: U
  - module: displayed_waveform_segment
    entity: Presentation State
    usage: U
  - module: montage_activation
    entity: Presentation State
    usage: U
  - module: waveform_presentation_montage
    entity: Presentation State
    usage: C
    required_if: module_present(montage_activation)
    sentence: 6427eca90c8e
  - module: sop_common
    entity: Presentation State
    usage: M
