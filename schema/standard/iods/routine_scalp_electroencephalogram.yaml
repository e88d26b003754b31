# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Routine Scalp Electroencephalogram
table: A.34.12-1
section: A.34.12.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_cd1b22b3-6f15-4f40-af1d-0c96493f2fa6
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_dcf6d9ce-cff4-4629-a16d-48d3d87993c0
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_918a36e4-13ff-4bf7-82d5-270e13f85b88
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_c70f3c72-dc54-47e0-883f-62e756885d1a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_807beb0a-c02a-442a-abff-10b1f57b7158
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_7b164761-1949-4e4a-90ab-d69d7c26889b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_076e265c-f2a3-4430-b212-33ca767a2730
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_5f72cbec-19b6-48a3-b139-d739bc10992d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a24c249a-fe0a-4eef-af34-a7fc31683834
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_6976c3c3-5dba-42e1-8fd1-cc5a043887e6
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_e23d8241-c14c-431c-89d7-aaca7188bcc1
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_6259294f-5064-4abe-ad83-8b7a49314dbe
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_065f5cff-55ef-49ac-8576-82305793127f
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_7bb20886-0663-4d98-8fd2-069b38da9bc7
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_f51594c9-8102-40cb-9074-9f8df2092ed8
