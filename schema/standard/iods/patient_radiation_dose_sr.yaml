# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Radiation Dose SR
table: A.35.18-1
section: A.35.18.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_dda2c1d0-6b3a-4219-b0a2-48275e77f481
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_98119281-4585-41c1-9d28-31d1571a3154
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_386867c8-650e-42f8-8fdf-36d1e3a7ce91
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ead65d18-e53f-47d6-86c7-71e9fce10068
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_eb6b30e3-2fb4-4bb2-be7c-abbc2154c5f5
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_b24228eb-1b4d-40e3-a150-097f41837e15
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_711f851e-0dce-46f7-abc0-77ad9eea0de0
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    otherwise: allowed
    sentence: "0b306356a485"
    paragraph: para_1307e59e-03cd-48dd-8c2a-8fee292bc5b2
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_16f17eb2-8e3f-42e5-9421-2cf0b7b5036a
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a9afad5e-0eb0-4be4-9cde-41145b19e131
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_a8f0f557-b612-4a92-9b10-60b94b5903d6
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_4a45066d-fad3-4c02-9a09-cdd990923358
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_f3f75e4b-1c14-4188-8721-1808191bc0d7
