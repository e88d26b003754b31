# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated PDF
table: A.45.1-1
section: A.45.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e9064278-7078-4df2-a514-ab0ea8d31934
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_38906edc-bb37-4002-9a3d-b6eeb94feb2b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_09b6e699-8626-4281-9fd9-8c72fc78324e
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_fd515f87-688c-4535-a095-1d0f49664d98
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_4f37af09-68bc-4881-84dc-48834580ca7b
  - module: encapsulated_document_series
    entity: Series
    usage: M
    paragraph: para_5a35fe93-ed6c-4115-830c-49329dac1ee5
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_5080fa01-902f-4371-9403-062057d60819
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a8f9627d-877c-4960-b108-5d9e9f77dcb2
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_10ff7fc9-285d-4302-ad84-65d1e5fff85e
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
    paragraph: para_d7b95233-89a4-4540-b180-3b519cfac8cc
  - module: sop_common
    entity: Encapsulated Document
    usage: M
    paragraph: para_9a761901-4fe6-4e93-9b8f-6e58fdfea111
