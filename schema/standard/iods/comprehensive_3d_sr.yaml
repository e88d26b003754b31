# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Comprehensive 3D SR
table: A.35.13-1
section: A.35.13.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_40df5ab7-f4ac-4139-9959-1d4c39841ada
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_431ecdc1-1d3d-42d8-9a91-651a0f6b31c9
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_992bb34d-e117-40c2-8263-df11c31a02f3
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_c13a3fe4-82f9-4ff7-b6ed-519f21087974
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_1fcc5e93-fa34-4d08-ab64-a7325268303d
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_b4977a09-b736-409b-a4ff-7ec3698a14db
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f0683782-1eb9-4166-b01c-f1caaff0c378
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_5324fe5e-acd9-47c0-a2e5-8a9817218021
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_2b6b54dd-2fe5-4eea-8a87-7dd52f73cacd
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_5e653daf-60cf-411e-a33d-e4b03019291f
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_d0740843-0b2a-4a4f-ad1b-96904a99c0a3
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_04f3f4b2-8832-4ac6-8d89-a27fbe00dff4
