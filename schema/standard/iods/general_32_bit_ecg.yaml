# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General 32-bit ECG
table: A.34.18-1
section: A.34.18.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_f9e23f5d-a990-4e81-97ae-0448c571f2fe
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_34f3a4c9-4caa-4181-bb2d-8c25dabd4513
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_f0eae942-e536-4e17-ae30-6169571208f7
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_89551ce2-8c9a-4931-8870-1eb8fbd7b463
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_0835b4ec-42e5-4af5-8d56-8f235eb0369a
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_bf7f9972-3604-4e7f-8582-9c078d831b2b
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_e18281fb-548d-4765-ae44-9cd5b344adc6
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_7400cefa-7900-4021-b9b3-3b95f37433fa
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_b97d6b3d-c75d-4ed3-95ac-b30d6e744cb8
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f8feff10-9a44-4aac-954e-70ac64e31612
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_4da625c9-b9cb-46e2-b712-f29a7e0dab44
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_0dd09375-bffd-4039-8873-e48454b03a48
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_0957776b-e26f-44ac-a5fc-63bc4a3743e1
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_d8a3ca0d-a7d2-4756-a9b8-5e5074705799
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_c83d8e29-49a9-4832-b92d-ec9529ae9b0b
