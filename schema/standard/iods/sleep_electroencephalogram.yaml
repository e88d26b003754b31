# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Sleep Electroencephalogram
table: A.34.15-1
section: A.34.15.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_6db5c8a1-01a9-47ad-bab7-ac775d0fa242
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c0920ae2-18c0-44ef-9fd6-e2501eccc3a0
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_83ed6ecf-0444-4388-8be1-30a7376aef35
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_e98af519-f961-497a-a00c-b3f6ee5fff7e
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_016799de-77f8-4b07-b728-317b5e2a3a01
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_dc8f6556-115f-47fd-9995-c4519fd96fbb
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_ada85d0f-5034-4e4d-8653-fb3c2f037d5a
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_07265c8e-04db-46d6-a374-f618ea84e94f
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d10f9734-d26a-4665-87de-fb8cfbbcd4e8
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c0999e9d-4a07-4f49-95ec-f0fd45331c5d
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_17b3ec46-1a88-43db-a827-3929d2c45251
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_ac508a70-4758-446e-8730-9e4602f9a2f7
  - module: acquisition_context
    entity: Waveform
    usage: U
    paragraph: para_a5e80b05-976b-4692-9866-f8c4c79fa707
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_23b789ea-43b6-4591-95b8-f059e404a05c
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_7cddd07f-1d8d-400c-99ef-44d31d8becb0
