# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Set Delivery Instruction
table: A.86.1.13-1
section: A.86.1.13.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_2c915110-6a34-450b-8f28-b5281d9f9467
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_c4682b54-de3f-4eb1-987d-ee105e4bc582
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_2323e445-9b8f-4393-9553-3c2809c44a91
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_040dfeed-7e7d-4518-bd7a-133f8c853f74
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_30163d9d-3019-4c1e-ba6e-b667007e3f02
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_17ad0ab2-87ef-475e-98b2-acbd15df7789
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_257997c5-8b97-4df8-8620-261594b325d8
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_098d633d-0767-4374-8d6c-744f8b6c3316
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ac3d9e45-96da-4705-9105-f52a6cf666af
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a99f496a-7658-4b87-be8e-1c697a1955a1
  - module: general_reference
    entity: Plan
    usage: M
    paragraph: para_8427314b-bc6c-49a0-904e-38d4c0791e60
  - module: rt_radiation_set_delivery_instruction
    entity: Plan
    usage: M
    paragraph: para_712a6a59-6162-499b-9bc7-99d4b59f6244
  - module: sop_common
    entity: Plan
    usage: M
    paragraph: para_1347c54d-80de-415f-a9b9-3ca94f338c74
  - module: common_instance_reference
    entity: Plan
    usage: M
    paragraph: para_d4a77abe-5289-4b1f-b339-d9e060ad4173
  - module: radiotherapy_common_instance
    entity: Plan
    usage: M
    paragraph: para_fe2152cd-5179-4aa9-9543-cfa8e12bee3c
