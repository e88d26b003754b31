# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Visual Acuity Measurements
table: A.60.5-1
section: A.60.5.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_3b647250-2ce7-4530-a8ef-cf89abdd7a3c
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_af624a34-ebf7-4fce-9dd0-65b51f0728ec
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_be10a7be-a5fa-43d0-925e-9b3f4b48af55
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_9bb53cad-7b06-43bc-bdb9-47c0a6696725
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_c7690adc-cf1c-45a8-82d8-bbf622eac7cc
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_951e3e3c-8e9c-489f-a15b-cdb9be12b6a5
  - module: visual_acuity_measurements_series
    entity: Series
    usage: M
    paragraph: para_f773092d-ca59-4b79-a0ca-1144174ec580
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_033ac577-605c-41f4-95dd-9ebc8f776587
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_ad21a360-bd5e-4b39-a53e-5bcba7a33f74
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_25e27efd-6293-4b3e-adb0-aea628600b8d
  - module: general_ophthalmic_refractive_measurements
    entity: Measurements
    usage: M
    paragraph: para_20a82e05-285a-4ac2-8ea9-ae49cb1d6dc4
  - module: visual_acuity_measurements
    entity: Measurements
    usage: M
    paragraph: para_f215e459-8060-4f25-a5ad-9d6a6aa84e4c
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_d30694a8-b6df-4e73-a60f-ccc5dff34cb1
