# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General ECG
table: A.34.4-1
section: A.34.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_1c80b215-c5e2-4fb9-9113-80881e3c1be7
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_901c7d96-dac1-4b9e-9aae-d5c47535a53a
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_847421cb-d802-4763-8e82-c06d7e984b7c
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_53161389-bad8-42d4-bc01-6f12b56b0e80
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c55d4442-faf0-494d-8494-bec8745026c9
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_2aec3d42-4bc2-4cdf-a316-24c55198a684
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_f625300a-a828-4259-b26d-368d0211f2b6
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_98904e3d-4c10-4d4f-80c3-ff7427375687
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_cf9e572e-4710-4fa1-a1db-8c96ccfac1a5
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_6d20cdc2-0f15-42e8-97ee-121e9528ca2b
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_72f28732-b0ff-4efc-bf30-7a9401243cb6
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_bae54b5e-7175-4e8e-b1cb-14f5493dd179
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_c350e2ba-7dfc-4249-8a6e-239cd15a7a4b
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_ba7b0ca4-4573-4a4b-a11e-1f2a99c185a0
