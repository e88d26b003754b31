# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Macular Grid Thickness and Volume Report
table: A.35.11-1
section: A.35.11.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_0474fd35-f679-4958-b73e-89dcadaa7f0d
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_aa29e954-7667-46f6-a614-a4de951dd99c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7b6ed630-2909-40a1-8420-2366a1cbdcd6
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_335e61e1-ab32-46c6-bbc9-52db51fed2e2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_d8779100-5572-479e-af6a-bedb0a123bc9
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_26f02063-6aae-4b7f-9a5a-057e66f81d15
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e2963323-48d8-4c5c-afe1-d1b023b924c2
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_478b1dd1-3d07-4c72-b0cc-06f42a69a871
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c5a6b371-b0d5-4d3f-9caa-25c3bd39bd30
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_c8e5b39f-56e5-42dc-b332-594d3e3c7fdb
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_b1a39a6c-3701-43a0-aff3-62ee19317e68
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_302d7ec5-6e2f-43a2-824c-f82afaf31b06
