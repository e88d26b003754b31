# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Visual Field Static Perimetry Measurements
table: A.65.3-1
section: A.65.3
modules:
  - module: patient
    entity: Patient
    usage: M
    paragraph: para_f6295c7b-265a-4e6b-9e66-4cbf97a17613
  - module: clinical_trial_subject
    entity: Patient
    usage: U
    paragraph: para_d5166abc-76b8-4b1e-bdf1-9e81990b3dcf
  - module: general_study
    entity: Study
    usage: M
    paragraph: para_d1e07264-53ae-451a-b7c6-2978b8084f4e
  - module: patient_study
    entity: Study
    usage: U
    paragraph: para_ee8c8e76-fe7e-40ff-95a6-0701202e4b59
  - module: clinical_trial_study
    entity: Study
    usage: U
    paragraph: para_0738545c-6cfb-4388-91ba-7ca184734b16
  - module: general_series
    entity: Series
    usage: M
    paragraph: para_f9dd223c-d18a-45d4-aaeb-8d4623212da3
  - module: clinical_trial_series
    entity: Series
    usage: U
    paragraph: para_0bbe9c5a-9622-4fd1-aa5c-d0ebc567a231
  - module: visual_field_static_perimetry_measurements_series
    entity: Series
    usage: M
    paragraph: para_ff4e7d07-31e3-404f-bc84-477eec53fc8b
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_befba2d4-228b-4aa4-9bd8-93378c992cf0
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_dc7c9ccd-46ff-47dc-8eab-d08e461b5db3
  - module: visual_field_static_perimetry_test_parameters
    entity: Measurements
    usage: M
    paragraph: para_aa81417f-e325-403f-b346-e8dcbac5a521
  - module: visual_field_static_perimetry_test_reliability
    entity: Measurements
    usage: M
    paragraph: para_31c2e57d-1653-4325-ae5b-87b7f2652594
  - module: visual_field_static_perimetry_test_measurements
    entity: Measurements
    usage: M
    paragraph: para_e1f845cf-82b2-4201-a238-cc67641950b9
  - module: visual_field_static_perimetry_test_results
    entity: Measurements
    usage: M
    paragraph: para_09e734f8-4a1e-4755-93b7-78b747d2baad
  - module: ophthalmic_patient_clinical_information_and_test_lens_parameters
    entity: Measurements
    usage: U
    paragraph: para_8a4fbdbd-d80d-4b7d-8245-03fda7290395
  - module: sop_common
    entity: Measurements
    usage: M
    paragraph: para_e594c5f4-bcbc-497d-bdfb-445460b0767d
