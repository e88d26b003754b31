# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Real World Value Mapping
table: A.46-1
section: A.46.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_18d3f9dc-4746-4401-9355-21edd369c9d8
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_f472bc6b-b9fc-4e00-95e3-c83fa0e36f47
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_09176c1f-0a06-4d29-9aa7-1b29743426b8
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_178d130b-a866-4cc9-aebe-b9c2c24f8117
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c4c4f6c9-c27b-43a5-8382-9ecb635ba909
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_8eb870af-679c-4d7e-8a5f-c6850994aacd
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_2006fe1d-d4ec-4d45-99ed-3d3dd7357c8a
  - module: real_world_value_mapping_series
    entity: Series
    usage: M
    paragraph: para_5fa60f6c-fc91-42b8-a5e4-3c0967c5ed27
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a20b99d7-9d98-4003-a778-c3e69b154f06
  - module: real_world_value_mapping
    entity: Real World Value Mapping
    usage: M
    paragraph: para_8e4b7150-d5b2-4766-92b9-4790193926ad
  - module: common_instance_reference
    entity: Real World Value Mapping
    usage: M
    paragraph: para_9fe5381d-5bc3-42c7-960d-4130461a3378
  - module: sop_common
    entity: Real World Value Mapping
    usage: M
    paragraph: para_bc1e25f6-d0f8-48c8-81cb-b54802f0a27a
