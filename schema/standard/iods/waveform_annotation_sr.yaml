# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Annotation SR
table: A.35.23-1
section: A.35.23.3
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
  - module: sr_document_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    otherwise: allowed
    sentence: "0b306356a485"
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: sr_document_general
    entity: SR Document
    usage: M
  - module: sr_document_content
    entity: SR Document
    usage: M
  - module: sop_common
    entity: SR Document
    usage: M
