# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Rendition Selection Document
table: A.35.21-1
section: A.35.21.3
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
  - module: key_object_document_series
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
  - module: key_object_document
    entity: SR Document
    usage: M
  - module: sr_document_content
    entity: SR Document
    usage: M
  - module: sop_common
    entity: SR Document
    usage: M
