# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Preparation
table: A.86.1.14-1
section: A.86.1.14.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_da0dfbd2-c7a8-4d4c-b9dd-53bac39f2b17
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_e627dbca-c6a2-4b76-ad64-9dea7ec9c970
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_18cab297-f2f1-493d-a25a-435819dddaf8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_7d913749-659a-4451-af33-21206f9b93b1
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_507131af-0717-4dbe-9d94-dc2c7a54c3bb
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f5e43223-94ec-4f7e-b13e-b9a722bf7b35
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_3a8b9aa2-9f4a-4d4f-a483-ffe649a0038d
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_f5921b1f-194b-4f1c-b445-05a7abc0c404
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ebe973a5-8249-4d63-b670-645589c3f25f
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ccc00429-8a95-4f0f-8216-a92df27aa1a2
  - module: general_reference
    entity: RT Treatment Preparation
    usage: M
    paragraph: para_fb41ad82-ac69-4603-b477-e21a4638a59e
  - module: rt_treatment_preparation
    entity: RT Treatment Preparation
    usage: M
    paragraph: para_11448d95-8db4-45e4-bb66-6c959343acb7
  - module: sop_common
    entity: RT Treatment Preparation
    usage: M
    paragraph: para_64f29be9-0b6f-4e17-92ad-d073bbe21d83
  - module: common_instance_reference
    entity: RT Treatment Preparation
    usage: M
    paragraph: para_bd69b64f-487a-40fa-aa42-555e710348a9
  - module: radiotherapy_common_instance
    entity: RT Treatment Preparation
    usage: M
    paragraph: para_071fd26b-f8bf-4a37-899d-7fa880c123e3
