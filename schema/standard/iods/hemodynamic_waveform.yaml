# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Hemodynamic Waveform
table: A.34.6-1
section: A.34.6.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e0e353c3-767c-412d-b8f4-6abdfcf7ec86
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_790f1553-903b-46e3-a6ea-1af39a9349a3
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_67f2b842-0137-4ed1-bcce-00eb52204336
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f88e9d78-67b0-46be-93c4-3bf67451f2b2
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_4ccca9be-8fa8-47a5-b290-757d15928342
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_71f04083-f435-4b79-981f-b8da32d63613
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_1c430794-488e-477d-bfdd-9dde1080cff5
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: any(x.WaveformOriginality == "ORIGINAL" for x in WaveformSequence)
    otherwise: allowed
    sentence: 6544850d462c
    origin: reading
    paragraph: para_1f3fddf5-7c65-42a8-8c7b-ce46f1fd4c9a
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3ef4cded-e4d1-41f5-801c-466f2fdd3e7e
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_2849533d-377b-48ed-9f7c-d26100fcc292
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_3c016e5a-5470-406a-8248-09a5061f54c6
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_db406415-1b2c-4cef-9f83-81a286a6a911
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_ae8200c4-a2ae-4282-94e5-c701b9b32371
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_1c51c970-984d-4092-a689-e33c142443b8
