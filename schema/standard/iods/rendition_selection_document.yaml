# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Rendition Selection Document
table: A.35.21-1
section: A.35.21.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_5d894b0a-c0f9-4d9a-8820-e57096c45a29
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c190fc2c-32da-49ea-977c-562201031c9b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_5cbf9ad8-3deb-4c17-90ae-0e08573c4847
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_58ed698e-0ef2-4438-9da2-386850391de6
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_7badea7c-ba61-4cb6-894b-105ffdfa151d
  - module: key_object_document_series
    entity: Series
    usage: M
    paragraph: para_8c4313a9-f146-4530-87a1-b84b92b83373
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_037ddcdf-b1fa-43e7-ac82-d91ae12cf523
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_6c85e69c-de53-4f6f-aa9a-81ff1a6b7208
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_379254c4-d626-40b3-b380-32be3d1cd1e1
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_d07d5d68-50fa-4292-add6-ec6200e1bb41
  - module: key_object_document
    entity: SR Document
    usage: M
    paragraph: para_f49fe727-e076-49fe-a925-a3ad079f8712
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_ae72fb84-63a5-43c9-bc99-14e395dda345
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_6551d846-4930-49a4-81d0-2c67ae8a1144
