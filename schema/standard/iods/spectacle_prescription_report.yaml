# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Spectacle Prescription Report
table: A.35.9-1
section: A.35.9.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_520b0f87-2cee-4ed7-bf5c-d8e0ebc32544
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_acc9c10b-234d-4f13-ab9a-254c40a84fe3
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_a332b150-a13c-45f5-9d04-a2fe936721f3
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_26c81b02-7dd4-4e3c-b632-9b022ad906f6
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_04efcb78-6d8c-48d2-9516-0b86eaf3f021
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_8e881b1c-4d6b-4e86-9ef6-d0d620631fd0
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_b16434df-b153-4063-a6d9-0cc34835e38c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_fb5ec1a5-811b-42d1-b9b6-43c49c3bdc0e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f0d397f5-15f5-4ff2-b918-449e0cdd7654
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_3550d372-8f6f-419c-9469-d09a71b123d8
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_5e5e515f-6608-4b3f-ac8c-9514f6bab8a1
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_c5d587f3-ad0b-4426-bc28-4f9ed02b758b
