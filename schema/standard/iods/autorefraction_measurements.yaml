# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Autorefraction Measurements
table: A.60.2-1
section: A.60.2.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_cf5cc68f-3a1a-47d3-ba12-b62fd16a8f9a
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_47eed5e8-9b84-4440-afa4-e6ce47ad50b4
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_963f1f67-b82f-48f1-b056-a05417d3dd98
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_d98175a3-b244-4b31-a201-f22b0407f5f1
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_d9e5cd3f-a5f6-4a88-94a7-cb20fcc71033
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_bbb3efb7-7188-4a3d-a724-0630bed6a3f8
  - module: autorefraction_measurements_series
    entity: Series
    usage: M
    paragraph: para_2ce01510-ccf3-4bba-8327-9782bfc9fa91
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_b1ad098f-ccde-4653-a614-203f2180531d
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_9f1e70a4-18c2-4a81-b29c-7a618a7b96d6
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_a5cce6ea-f0bf-4d7a-bd8e-44e0bbf0c1d2
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_eec929bd-b6ff-4473-ac71-12eaa9ee499e
  - module: autorefraction_measurements
    entity: Measurements
    usage: M
    paragraph: para_cd09cbb9-e8cf-4b35-8c7c-018cecbe8458
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_c215a2e7-b8fb-4ea3-af3d-120b9e1d7fe3
