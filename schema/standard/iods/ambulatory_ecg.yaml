# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ambulatory ECG
table: A.34.5-1
section: A.34.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_f91a852e-2ac3-4e53-ad5d-3bc4e679b45c
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_88107696-f5e1-4a1b-a456-d5a8cdecfd87
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_7c36a41c-d3cb-4d52-9878-518fffaeb609
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_689c820a-c3da-4397-9885-4a8d2504d7d5
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_644d035f-1795-417e-aec8-2bd565a0ced5
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_17bfe085-3217-417c-bceb-7682a8848419
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_042b0ba9-83d2-4e65-a78e-1b3844b38fed
  - module: synchronization
    entity: Frame of Reference
    usage: U
    paragraph: para_5b8f4ba7-8a32-4ad0-a5ad-2bbb45da7060
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_d11b1f65-0a4c-48b1-9ddc-593ce083e3b1
  - module: waveform_identification
    entity: Waveform
    usage: M
    paragraph: para_277f3bd5-e817-4ecc-9d47-c330c9084795
  - module: waveform
    entity: Waveform
    usage: M
    paragraph: para_52b0ea1f-6879-44d5-a6ca-245ad24df164
  - module: acquisition_context
    entity: Waveform
    usage: U
    paragraph: para_58c13e07-f177-4459-aee5-a37707622662
  - module: waveform_annotation
    entity: Waveform
    usage: C
    required_if: fact(waveform_annotated)
    sentence: 513f635c676f
    paragraph: para_34dd1d54-d287-4a42-a848-c5f716771f05
  - module: sop_common
    entity: Waveform
    usage: M
    paragraph: para_db6f8bc2-3796-4753-b97e-890ef58ddf80
