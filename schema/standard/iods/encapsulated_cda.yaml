# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated CDA
table: A.45.2-1
section: A.45.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_37031190-8df9-4ff8-a684-0f55c0e94082
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_a770e792-e493-4ad1-b14a-dc3d2e7a0e68
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d237c718-3037-4bfc-8feb-d29a07f3af53
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_3cf136f1-3bf9-4ebf-b2b2-e861765f9cfd
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_67572d39-b154-4229-b3be-55e9cdc7945b
  - module: encapsulated_document_series
    entity: Series
    usage: M
    paragraph: para_9b728c5a-a245-46ab-9c41-d5b6d4aec619
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_823333b2-e88f-49f8-8007-95861ee3d299
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b54e668f-0ba7-450a-ab4b-c389edd57fc0
  - module: sc_equipment
    entity: Equipment
    usage: M
    paragraph: para_ff5c2267-5692-464f-be4c-155505c99334
  - module: encapsulated_document
    entity: Encapsulated Document
    usage: M
    paragraph: para_8ca9cca9-e6fc-4c7e-a6e9-96a50bee7255
  - module: sop_common
    entity: Encapsulated Document
    usage: M
    paragraph: para_69d6b514-e5e3-4f06-9ddc-d3f45afa7d3b
