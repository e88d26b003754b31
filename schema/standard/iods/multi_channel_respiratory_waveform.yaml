# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-channel Respiratory Waveform
table: A.34.16-1
section: A.34.16.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_a01ac8d5-f9e4-41e9-9f1b-03316672e9ac
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_3b5291f3-7c4e-41b1-b549-040b5061c037
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_bee098f5-d8e3-4459-8e3e-2c469e40e1de
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_a20c9e72-caee-4d8b-bf36-f3187f14a06b
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_a1c23fcb-f9b9-4f7e-bc2f-84baded53d3d
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_46de6391-7a1d-4c68-b287-aa3c0531cb2e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_34084031-ea4e-4d3b-aef9-1f84f4f597f1
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_66912b13-9e06-459b-b7f0-c794b21f160f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a5bd2608-9f17-4ba4-bc04-8d5b0edf990c
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_f52ff5b4-6eed-406b-8425-1a058c463c0d
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_f36efe1a-aeba-4a13-a8cf-79605f33e405
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_90b3b43e-ddb3-48c3-b423-08398c024e89
  - module: acquisition_context
    entity: Waveform
    usage: U
    paragraph: para_5709a884-6e7d-4ef3-9d52-59189037f8a3
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_e1c56115-f7cf-486a-b3a3-29795f76c943
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_7c9abb17-d309-42e9-bad4-02e3979a9cab
