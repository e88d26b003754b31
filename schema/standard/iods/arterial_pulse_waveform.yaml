# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Arterial Pulse Waveform
table: A.34.8-1
section: A.34.8.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_d13e164f-11e4-4ceb-adb0-abfd7aa70510
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_02859c10-cbcc-4ec8-816c-ecdcea34f6a4
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_e71b8d41-1e2f-4c54-9115-1e32dda392af
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ebeafdac-079b-4af8-8fa2-c2cbc0252c9e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_8824601d-e0d5-4190-ab00-73c4709a6806
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_a77f93e8-6c9b-4478-8959-e2172a1a4504
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_a10f7b9b-751f-4508-88ff-c789f6707b04
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_81bcf3d8-e6d7-4b1a-92d2-1c591aeb9f4c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_45be59ea-26c7-41d6-9e30-4d545580693f
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_562149f4-5723-4bb4-b620-ebf18a7c9356
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_d8f248f7-f4b9-4710-9b7c-90c95830eeac
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_062b4eba-2309-4974-8892-4ee2f2c0c4d3
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_a72989b3-3ac8-46ca-a1df-8f4271ee2cdd
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_06e33f40-d263-46e6-ada4-962e51c6b50e
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_e7c7cb9f-16a8-4bc3-b209-688b639c022a
