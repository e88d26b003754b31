# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced SR
table: A.35.2-1
section: A.35.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_daf19761-c1fc-45a1-9ae0-4ba83c554cc9
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3fe61985-0525-4408-87fe-94b91162e9ac
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_2745649a-e923-4457-a7c7-7cfdeedc9eab
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_41cc86ae-5afa-489c-aeee-bc20b7f3fdb9
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_75037c6a-228d-4173-8e99-5c7c81d6bbcb
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_0976fc20-4522-4d5f-8bd5-e30d9cff10e0
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_d3495ccf-b1ec-4dfb-948e-d26f073dc000
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_b9a0ca5d-da5b-4e25-bbb6-b3a4efa44e8a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_001ba4b7-fbf5-4350-8b64-74d2a44b0bcc
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_b9daa456-c2ea-4cdc-a3bc-8baeab9a6727
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_cd4f5087-4db4-4f43-ad97-ee7b88a7da26
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_eecae518-4ca5-41d1-a495-d74bd3d2f5b0
