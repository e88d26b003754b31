# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Subjective Refraction Measurements
table: A.60.4-1
section: A.60.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_e52fb30c-2497-4741-9af6-eca6a81fa5d8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_1439e83c-1643-46e3-96ae-b6e3ab41507c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_019ca662-5b73-48a3-ac56-2f26fb400cda
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f6cc2ba8-67af-4e71-adb1-0f7df110eec4
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_7e23cf09-8ddf-4f4d-8c43-f6a1bbcad3a2
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_20c95139-920f-4484-a99c-f4d040b69aac
  - module: subjective_refraction_measurements_series
    entity: Series
    usage: M
    paragraph: para_7a8f9a3b-ab8a-46f1-ae0b-22dc78bf183d
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_988c519c-9c31-4801-91d3-6b31f3e8bc0c
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_3b80be7f-cc2c-4711-aa6d-d0d070cdc54a
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_49d9f706-37db-47b1-8fc6-a3a1306c5221
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_e9353ff5-5016-44e7-b232-93781359a4dc
  - module: subjective_refraction_measurements
    entity: Measurements
    usage: M
    paragraph: para_1dae2aeb-3595-481f-97fb-d6913ec45605
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_5855183c-884e-4220-9fb2-9285683ddad4
