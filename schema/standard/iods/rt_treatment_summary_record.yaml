# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Summary Record
table: A.31.3-1
section: A.31.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_b3618c4a-b20c-4343-b8d5-2396937f88a3
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_110edd50-d959-48b2-8053-2a47eeee0b68
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_2bbebdf2-1b2b-4640-8866-23d77e0771f1
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_e2ce1aad-99da-4f66-a672-667e78272c04
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_1f792734-7ae2-4a8f-a8d7-54d8b47c13a7
  - module: rt_series
    entity: Series
    usage: M
    paragraph: para_7e0a2a2e-fa24-495f-842d-3116211da32d
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_2cceabc3-7ee6-47dc-ad54-bcd4c59b7372
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0a1f6b62-38db-4a6b-8dc2-8201a6f1f28f
  - module: rt_general_treatment_record
    entity: Treatment Record
    usage: M
    paragraph: para_f0e52e40-53ae-40d5-b858-a63320dad006
  - module: rt_treatment_summary_record
    entity: Treatment Record
    usage: M
    paragraph: para_ec656080-46af-4fd5-894e-50d3fd088ea6
  - module: general_reference
    entity: Treatment Record
    usage: U
    paragraph: para_69203ca0-68e8-4d88-9d37-366f3fa741a2
  - module: sop_common
    entity: Treatment Record
    usage: M
    paragraph: para_f618e41b-332e-468a-a7b0-f5c1c2a1b766
  - module: common_instance_reference
    entity: Treatment Record
    usage: U
    paragraph: para_7677710a-9230-4ea1-811f-a0c6b9ccfbfc
