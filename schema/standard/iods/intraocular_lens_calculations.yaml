# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intraocular Lens Calculations
table: A.60.7-1
section: A.60.7.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_eff6a371-25fb-48e0-9056-c886a3b54aa7
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_0fd3a36f-d780-4698-b66e-9f371c22f14e
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_c4ed19c0-88e7-4ae7-b7f3-d1349fb5504e
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_2c5022c0-c521-4474-9616-834c28bc2a4d
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_281309bf-4550-47c3-8de0-921fb5a55dee
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_11ff0c96-2cac-4f94-99cb-fc902b36407e
  - module: intraocular_lens_calculations_series
    entity: Series
    usage: M
    paragraph: para_fd04dcda-0b8c-4e9c-8e9f-c3be55919fb1
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_739da3a6-d27d-4f87-ad1c-fd4e6cbf9e42
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_90e09415-fbaa-4a24-b6da-d3ddaafe571f
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_fdbe2583-f4b2-4a9a-bfb2-032c9ec8f598
  - module: intraocular_lens_calculations
    entity: Measurements
    usage: M
    paragraph: para_68d9c6e7-5a95-4c9f-8248-ffb14d93de62
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_ae2ec616-2746-4795-b84e-a071da1ad18e
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_84f3e764-48e1-4235-a06c-210228c90ca3
