# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Comprehensive SR
table: A.35.3-1
section: A.35.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_93dea8a5-518e-4e5d-ad98-b854ff4eac9f
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_9fc5e090-7e3c-4dba-bf21-86c544ec5dc7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d7cadd7a-d989-4ef2-94b5-42b0aca56258
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d85616df-db78-401a-9ff2-4359f362da73
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a791809f-a572-46f0-9aff-7da330e89980
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_d794a616-7581-4bfc-b8b6-52704e38f6ac
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_3c805747-5239-44e4-b43e-1273da02cdff
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_7c1c5308-fcee-49c8-807f-f3e8dd4f5d01
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9ba8245b-1959-4bea-b027-205339ac62a6
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_154e4bc5-db45-4aed-825a-95a08abc7dea
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_49544540-643d-40c0-b4bf-274d3df49892
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_e795afbf-0c71-4617-926d-aec42cf271cb
