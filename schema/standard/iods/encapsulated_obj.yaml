# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated OBJ
table: A.85.2-1
section: A.85.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_2569b4ac-f635-4a63-9843-4db36b1ee0d5
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_eb013beb-1d50-48fc-b885-1a63de25b0f6
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_59ed2010-927e-4779-95f9-d4eaf295f866
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_13d38f13-7a7b-490a-9d16-fb9f48b24f20
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e9162775-8ed3-4447-9470-6d6d690a72ca
  - module: encapsulated_document_series
    entity: Series
    usage: M
    paragraph: para_24da7a92-4fb2-49e9-a19d-411c458e27b1
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e34748b2-0e76-4725-997b-2c0e600e4452
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_6d725c03-228e-409e-9490-6f4fb60c634b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c54fe759-df19-4c84-a838-d50e9272686d
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a9cb25e8-a643-4dfa-9a6d-fab666db9f67
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
    paragraph: para_0ae9b297-c781-4f16-bee6-36a94e204e00
  - module: manufacturing_3d_model
    entity: Encapsulated Document
    usage: M
    paragraph: para_5c0ea0b0-0650-4920-9d73-b9457554b8e8
  - module: icc_profile
    entity: Encapsulated Document
    usage: U
    paragraph: para_d52af8a2-d965-4475-b8a8-60b09d135bfa
  - module: sop_common
    entity: Encapsulated Document
    usage: M
    paragraph: para_469d8f62-7e10-4b3a-8023-ad6cbff9f462
  - module: common_instance_reference
    entity: Encapsulated Document
    usage: C
    required_if: fact(refers_to_instances)
    sentence: 8fb157da42c6
    paragraph: para_5b4c6ed9-788c-4ad2-9554-b75d000cad83
