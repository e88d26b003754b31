# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: 12-Lead ECG
table: A.34.3-1
section: A.34.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_523e359a-fe2e-4d34-935b-553b0fa4db82
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_aa3ae811-addb-4bb2-b8b0-6a0c61c93e83
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_9c4f0a72-3236-46da-8087-2b4991619b0a
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_1bfb0965-1947-4ddd-9411-f41e73f47c98
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_9667d514-dee5-4250-90ee-5b741eb151fd
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b44bec6e-5ec7-4171-9fe2-b61aced9792b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_6c677622-924b-4c99-9b18-38c720cb91e8
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_3afcda6b-5440-49e9-9963-f0b7c4b854bb
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_8b53bd20-bba7-42b4-84cb-c1fce2a0eca8
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_52a2a97a-5b26-4a95-8400-f020a948b8f5
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_75af593f-9b33-41a8-91e0-1c02ecfbde9e
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_26ac9b93-08ba-4aa1-bd5f-62a26df6a47e
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_9c925095-ddd4-4b65-ab50-63cdff230b62
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_bae279a5-a0ef-4825-9a93-f3215d344a94
