# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Keratometry Measurements
table: A.60.3-1
section: A.60.3.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_15099aa9-2c0d-4af4-acd6-9463fd888202
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_2b553c43-05f6-439b-a75d-8b12c2f715ed
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_b348e981-141f-49e3-b2bb-b14794d43a82
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_8b75a136-b117-47dc-b781-78a5077e86d3
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_743fd1f8-ba8c-4bcc-8137-1100e4db9c9b
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_d271859c-36ef-4b91-a291-59e23d3efa2a
  - module: keratometry_measurements_series
    entity: Series
    usage: M
    paragraph: para_8f88afd1-396a-4bec-8dd7-83184ec17123
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0cc77a8c-3f4d-4fd9-b622-1a51f6099219
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_e3dd84f5-96f8-4860-9f22-e661df07faef
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_fcd9b7cf-e802-4cd8-8395-b2d0affb0a04
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_ff3b7306-bb85-441d-ad86-78ceb3b0c477
  - module: keratometry_measurements
    entity: Measurements
    usage: M
    paragraph: para_99cf9136-45ee-40e2-897d-8e4656b78a4b
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_a5f85e95-f257-4aa4-93bd-407e27c3de3b
