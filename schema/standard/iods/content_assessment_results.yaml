# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Assessment Results
table: A.81.3-1
section: A.81.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_73f84500-3b73-4a7b-a054-6250168ba10e
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d6bca843-39ca-4acf-b641-f54df2e5b0b7
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_9ee4e7bc-38c4-47c1-89a8-11be858c8408
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_125e1558-0405-465b-9e04-fc97f446a6b4
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_8d04a7fe-8373-4171-94bc-aad6ca062199
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_d0c58ba8-3fd1-49b5-ae17-3ede09fbaeac
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_fa1ec3e8-ddcb-43bc-88c2-b6a07cde4add
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e881685b-c868-4c19-a750-27cd132e69d8
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_570e11ec-cdd7-46dd-bccb-bd97f49b9ce4
  - module: content_assessment_results
    entity: Content Assessment Results
    usage: M
    paragraph: para_0b94708f-c51c-41d0-973d-2b773f648ebe
  - module: sop_common
    entity: Content Assessment Results
    usage: M
    paragraph: para_793b8bb7-e536-4eea-9e7d-45e291ff9cf6
  - module: common_instance_reference
    entity: Content Assessment Results
    usage: M
    paragraph: para_4e4e17c3-7308-432f-bdc4-8f750fc9fc86
