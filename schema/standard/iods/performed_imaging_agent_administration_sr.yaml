# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Performed Imaging Agent Administration SR
table: A.35.20-1
section: A.35.20.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_389026a4-227c-40fa-9643-ec769d96bba8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_0ea00209-231a-4d32-963c-6f6a914ad2c3
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_624ec6de-6b1e-48d2-b258-fe18c80da364
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_e7ef335f-b882-44c8-91e8-748aea78bd2e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_b13fcf01-3248-4ceb-8303-a9209804a9b0
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_0f08f6b9-ff27-4ee2-a7a8-f289b5ed43d2
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_b1827011-fac7-4f5c-a2e8-271ebdf9da69
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_3da24669-fd6a-4c5d-8102-eb82f73eb1b5
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_7e4acd94-b674-4afe-a8ec-b6bac5f35ecd
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_abeff6d6-5672-472e-a336-b595f2f3b977
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_89f7ab85-6d5b-4fc1-813e-0fd0c6957a52
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_a8ab213b-34a9-4098-9ab8-ea2b7b40b8f7
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_e38ef15a-fbfd-4a59-8c5d-6401d6381de6
