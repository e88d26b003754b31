# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Set
table: A.86.1.4-1
section: A.86.1.4.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_f2ceb78e-be53-4e39-9f73-ef14d79a771e
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_956b1a30-930c-44c4-a479-19abe80a33fe
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_46859d4e-a413-42e4-a679-48ad041b80ef
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_f12a997a-7680-45a0-ab34-5588aaabaa70
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_e2225804-c621-47e6-8155-ff0836d8e38d
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_b7560cc1-0db3-4637-a94d-072b18d8584e
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_4351e2a4-8b70-4604-ad3f-a30eb38e4af4
  - module: enhanced_rt_series
    entity: Series
    usage: M
    paragraph: para_d91480c4-fc5a-47a6-83af-a4af68cf4dfa
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_522a3cc3-51aa-4812-b0df-d534b63695ba
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_2681ea39-cff4-4976-965e-232e91123bf8
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
    paragraph: para_01bd1bf8-ce0c-4d38-932c-7327f4bfffc3
  - module: general_reference
    entity: RT Radiation Set
    usage: M
    paragraph: para_71a3a3e2-2e4a-42db-b23f-2a4a31e6ea18
  - module: rt_radiation_set
    entity: RT Radiation Set
    usage: M
    paragraph: para_6560d0bb-4480-4387-a748-30221a38f6d7
  - module: rt_dose_contribution
    entity: RT Radiation Set
    usage: C
    required_if: fact(dose_tracked)
    sentence: 14d7827de05f
    paragraph: para_96fc1596-c631-46b5-b8e9-8b0fb31e0ba4
  - module: sop_common
    entity: RT Radiation Set
    usage: M
    paragraph: para_0acfec55-0726-4ba6-a185-8e8a9015c290
  - module: common_instance_reference
    entity: RT Radiation Set
    usage: M
    paragraph: para_2bf06b01-01b3-492d-b6e7-cc9c3ed2e661
  - module: radiotherapy_common_instance
    entity: RT Radiation Set
    usage: M
    paragraph: para_8cf3b865-97be-45d5-81ba-d555f9e60d2c
