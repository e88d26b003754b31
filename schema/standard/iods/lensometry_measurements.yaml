# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Lensometry Measurements
table: A.60.1-1
section: A.60.1.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_74d0d365-66e5-4ca9-baeb-86dfbb41d83f
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_62571b38-2d4e-4619-a2e4-e36f5507dc65
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_10363b0c-d63c-4ede-b075-c43a14af97d9
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ee7667f1-fc6e-413e-9bc6-bc9dd5ae808a
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_4c5a91a3-d4a1-4b78-b04f-4e994b87b767
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f1993da7-4f2d-4335-b5ca-e1bdc1f79506
  - module: lensometry_measurements_series
    entity: Series
    usage: M
    paragraph: para_4acba94f-09cf-45cc-854f-e363bbba8236
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_717b06d0-60ec-44b5-b6b7-3fb2b3ab0de1
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_de7422ef-9de7-4231-8650-2de87377f5bc
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_79094a21-ac0c-44bb-83ff-531175a68aca
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_a82ea191-e9b9-4a5d-b022-781a51ab3df1
  - module: lensometry_measurements
    entity: Measurements
    usage: M
    paragraph: para_b869e592-1298-4f52-9924-72bd5a55d869
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_0f6f38a2-574b-4aef-9145-83407a9dbccc
