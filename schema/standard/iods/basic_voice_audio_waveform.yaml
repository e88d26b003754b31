# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Basic Voice Audio Waveform
table: A.34.2-1
section: A.34.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_36b34c8d-63f4-4647-a8b3-7c6210808410
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c82259f0-51c7-40cb-a9fa-da50303f4d6c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_3730d254-1ca7-4921-8191-07c849f23eac
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_6cb75678-f79c-46ad-bea7-417bba74649d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_10785c24-abb5-42b6-bb0b-784ff26b7ede
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_3ae6d527-7222-447f-97af-3ef7fa0df5a4
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_6236559d-6014-4a75-b3f8-4e2690c63b44
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_2f2cca15-1b34-4794-b513-fc1881c0b559
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3eaa0f6c-814c-41e9-9403-f3db5e7c5345
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_d062e5dc-9bea-4c31-a7b0-727fd978bda7
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_353cbb6b-1054-4e7a-bb79-959081ecb114
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_39547bb5-8e6e-41ea-9d6f-ef75c88ebcc0
  - module: waveform_annotation
    entity: Waveform
    usage: U
    paragraph: para_c3e3a7ef-19cd-47f1-af0b-b4cba97d1b74
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_23998017-ee65-4355-8958-8b11d6001cc6
