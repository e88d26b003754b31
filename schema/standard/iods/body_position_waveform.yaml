# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Body Position Waveform
table: A.34.17-1
section: A.34.17.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_774c6a65-7919-4cf6-9d8c-a8a69e63902f
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_2940e9ff-5dcd-4ed8-8547-3a5ba80cf222
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_0026bf0a-931b-40f0-8cce-9c41be4812b5
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_e49ef633-da85-494b-981c-c3f80344a043
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_022bf5d8-e1dd-4e74-9363-b31b6f3f75cb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_1436a350-0a77-41d1-9402-6369ac7dc202
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_dd6554b0-f9b2-45c4-ad01-3df3cfe64312
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_d79b039b-cb51-42e4-be1b-59de81d81b9d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_45568dd4-8fa2-4f55-aea6-640a7c1f432e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c757c043-1faa-4afb-8a8f-064ddcad487d
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_e743ef00-0002-4a38-908d-9caf550ae0ff
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_f5757e00-f668-49b6-b79a-f1a98e70218f
  - module: acquisition_context
    entity: Waveform
    usage: U
    paragraph: para_27e6ebaf-495b-4c87-963a-38db5f88e7ce
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_6af3f29b-12a3-41d6-8c57-e632357221b4
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_e3929570-7c08-4d71-8cb5-586b0fa6786c
