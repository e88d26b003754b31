# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Audio Waveform
table: A.34.10-1
section: A.34.10.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_0dd4895d-4754-4fe2-ab77-32adc6884514
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_cae3b91f-e288-4a5d-b8c1-e944b1fc0691
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_6312a334-e696-4bb4-9b4f-dc9dcea5270a
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_a3dcdab8-2497-48bb-b129-4684efffbcc4
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_0409bd73-58cb-4d20-96a1-a4efcc9cf3b0
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f00c1537-bd6e-4af3-a117-80898860dcbf
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_36d8ad25-1279-4fe9-b462-68dbeb5ddbf8
  - module: synchronization
    entity: Frame of Reference
    usage: M
    paragraph: para_332874e3-6ddb-4c25-84b5-22d27ae017b8
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_27f711f3-727b-4f19-ba4c-0ba6a6218e09
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0202d40b-20b5-41a0-8354-c6425d339de2
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_64552ead-187a-4459-9fbb-ed9c252d540a
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_f39d4a32-cc17-4e33-a340-175b7fec19d3
  - module: acquisition_context
    entity: Waveform
    usage: M
    paragraph: para_49e315f5-72ff-4d79-88e7-579975025a89
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_e773e847-61bc-45ff-9e3f-330dc31db70b
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_3f7b1a5e-9c02-4a0d-b776-d67a1f879908
