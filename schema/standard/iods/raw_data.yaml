# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Raw Data
table: A.37-1
section: A.37.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_05db208f-fcf9-4eea-93db-2104655a28a7
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_32b86dda-a132-426a-826a-f465b3df164e
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_71f85c71-3c1e-41e8-a990-8a062779ec08
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8227c994-574f-47ce-9a41-ec2030e92e22
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_f022ce2e-35ee-437a-8093-7cc2efc456c9
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_729bdb3c-02ad-4f01-920a-cf57ee6712a5
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0a007bab-dbbb-41c2-85a8-da5bc2a4f39a
  - module: frame_of_reference
    entity: Frame of Reference
    usage: U
    paragraph: para_ddcc7f98-39b0-4fb1-9009-f7a2d4f1fccb
  - module: synchronization
    entity: Frame of Reference
    usage: C
    required_if: fact(clock_synchronized)
    sentence: 07c92d0381b3
    paragraph: para_f0ecaca2-1fee-4807-aed1-4573c036efae
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_090c894f-b5ba-4573-a1d0-f7f29023dbd7
  - module: acquisition_context
    entity: Raw Data
    usage: M
    paragraph: para_28352b9e-7b8c-4a8a-8253-c83ed89cdbbf
  - module: specimen
    entity: Raw Data
    usage: U
    paragraph: para_2e2c3328-e661-4ebd-b796-2a38b18904b8
  - module: raw_data
    entity: Raw Data
    usage: M
    paragraph: para_13d9326c-b330-4b48-8ddb-80a2fae04fdc
  - module: sop_common
    entity: Raw Data
    usage: M
    paragraph: para_c86d86f8-0045-4541-8f77-fbe56cf12310
