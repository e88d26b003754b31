# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Electromyogram
table: A.34.13-1
section: A.34.13.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_4036f197-8daf-4274-934a-8d828539ff22
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3966d8d1-32c0-4ff4-8105-02999497c82b
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_ea9dac42-1b47-49ee-9a21-a4fa165a5376
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_a556ced8-1a0b-46e4-b3f5-68fd30aa030c
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_b7097dfe-ce1c-466d-b45d-17ed13210d3c
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_697e73c0-fabe-4153-84d4-39c069b3a37f
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_9909e0c4-09b4-4b3c-b863-b33693a38fba
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_0374a1a9-9c34-4ec7-b023-ac5119ec226b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a2da12c9-6ce1-4507-a3d1-80f640e9259d
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f77fad2f-60ce-4bdd-b683-c2e6a8489f7e
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_73beaf3a-12c9-42cf-a490-ababd27bed53
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_1b0f455d-5f80-42ae-9fb5-cbcd4a3ed3ac
  - module: acquisition_context
    entity: Waveform
    usage: U
    paragraph: para_d3a409ef-d5e4-4416-af3b-896df839a9c8
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_693f9e72-887a-48c2-977d-5141a5982427
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_f2d7e9f6-61f0-4060-b81f-4fda263b4c4d
