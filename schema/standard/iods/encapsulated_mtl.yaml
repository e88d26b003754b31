# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encapsulated MTL
table: A.85.3-1
section: A.85.3.3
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
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
  - module: manufacturing_3d_model
    entity: Encapsulated Document
    usage: M
  - module: icc_profile
    entity: Encapsulated Document
    usage: U
  - module: sop_common
    entity: Encapsulated Document
    usage: M
  - module: common_instance_reference
    entity: Encapsulated Document
    usage: C
    required_if: fact(refers_to_instances)
    sentence: 8fb157da42c6
