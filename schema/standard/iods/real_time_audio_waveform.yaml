# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real-Time Audio Waveform
table: A.34.11-1
section: A.34.11.3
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
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: synchronization
    entity: Frame of Reference
    usage: M
  - module: waveform_identification
    entity: Waveform
    usage: M
  - module: real_time_bulk_data_flow
    entity: Waveform
    usage: M
  - module: acquisition_context
    entity: Waveform
    usage: M
  - module: sop_common
    entity: Waveform
    usage: M
  - module: current_frame_functional_groups
    entity: Waveform
    usage: M
groups_table: A.34.11-2
groups:
  - macro: time_of_frame
    usage: M
