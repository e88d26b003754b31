# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Brachy Treatment Record
table: A.30.3-1
section: A.30.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_8482e1f7-efb7-4889-9629-567b032f5bdf
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_102b6511-5805-422d-b42e-c0b80eafad0c
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d8a5702d-2639-430b-a2e0-b0fb551788b0
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_381e702d-f965-4d4c-a117-19030d5cc68d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_fdf60922-4628-4bfd-b8ba-352724fae73b
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_f5293ec5-17eb-4810-8709-2ffa5f7e6a73
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0fde2698-ef30-4ebc-8974-c743d6dd699b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_4b0cee0b-cece-4978-a757-3bd74e2bc4a2
  - module: rt_general_treatment_record
    entity: Treatment Record
    usage: M
    paragraph: para_9e414f69-c622-4d79-b910-c5c8d3144168
  - module: rt_patient_setup
    entity: Treatment Record
    usage: U
    paragraph: para_5d43400b-e418-4e86-b752-8126bee5ed43
  - module: rt_treatment_machine_record
    entity: Treatment Record
    usage: M
    paragraph: para_9ed7d68c-f2e0-41a2-86e9-9e82ab39684f
  - module: measured_dose_reference_record
    entity: Treatment Record
    usage: U
    paragraph: para_77a68d8e-273a-4ae7-a51b-5749040c1335
  - module: calculated_dose_reference_record
    entity: Treatment Record
    usage: U
    paragraph: para_340ddbc7-b0f5-46f6-b268-671dc810191a
  - module: rt_brachy_session_record
    entity: Treatment Record
    usage: M
    paragraph: para_82a66473-c433-4ae5-8f51-5cde867aceda
  - module: rt_treatment_summary_record
    entity: Treatment Record
    usage: U
    paragraph: para_62baf6d2-6de0-4547-8fe2-8f4441859c9a
  - module: general_reference
    entity: Treatment Record
    usage: U
    paragraph: para_fa2e7fce-da4c-4452-b3c8-3d855bafc5b0
  - module: sop_common
    entity: Treatment Record
    usage: M
    paragraph: para_f9826c96-5a63-4358-9b6f-9551c480d439
  - module: common_instance_reference
    entity: Treatment Record
    usage: U
    paragraph: para_3610072c-0a8a-4b80-8504-f653233ba4d6
