# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encapsulated PDF
table: A.45.1-1
section: A.45.1.3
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
  - module: encapsulated_document_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: sc_equipment
    entity: Equipment
    usage: M
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
  - module: sop_common
    entity: Encapsulated Document
    usage: M
