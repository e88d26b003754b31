# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Annotation SR
table: A.35.23-1
section: A.35.23.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_528744f6-c9e9-4821-9d33-190a9f5ded22
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_0f18fa04-1fbc-4427-9d9b-c040f3a11a6f
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d32a285f-928d-4df2-8cdb-bcb8a71df169
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_78864abe-239c-4709-a3f1-74d2ec8f3d71
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_5ebaf52c-ae93-4942-b775-267cd1f9dcf3
  - module: sr_document_series
    entity: Series
    usage: M
    paragraph: para_1f0bd77a-6e33-46a3-812c-da819381606a
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_adf7661c-20b6-41a5-af70-a5ac2b37e0b0
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    otherwise: allowed
    sentence: "0b306356a485"
    paragraph: para_7fb02377-db66-46d8-ba31-799cdf6d3d32
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_21344d0b-d8ca-4e8a-bfac-5b97c4b1d35f
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4cc2e043-2749-4537-bf68-21d4f1e05da8
  - module: sr_document_general
    entity: SR Document
    usage: M
    paragraph: para_4b4a52bd-bf7b-4d32-a335-7fc47ecda115
  - module: sr_document_content
    entity: SR Document
    usage: M
    paragraph: para_a26126da-c97b-42cf-92d2-bdc345a345d6
  - module: sop_common
    entity: SR Document
    usage: M
    paragraph: para_167be18a-f434-4146-b032-9e8112d39d4b
