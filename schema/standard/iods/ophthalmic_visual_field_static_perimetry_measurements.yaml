# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Visual Field Static Perimetry Measurements
table: A.65.3-1
section: A.65.3
modules:
  - module: patient
    entity: Patient
    usage: M
  - module: clinical_trial_subject
    entity: Patient
    usage: U
  - module: general_study
    entity: Study
    usage: M
  - module: patient_study
    entity: Study
    usage: U
  - module: clinical_trial_study
    entity: Study
    usage: U
  - module: general_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: visual_field_static_perimetry_measurements_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: visual_field_static_perimetry_test_parameters
    entity: Measurements
    usage: M
  - module: visual_field_static_perimetry_test_reliability
    entity: Measurements
    usage: M
  - module: visual_field_static_perimetry_test_measurements
    entity: Measurements
    usage: M
  - module: visual_field_static_perimetry_test_results
    entity: Measurements
    usage: M
  - module: ophthalmic_patient_clinical_information_and_test_lens_parameters
    entity: Measurements
    usage: U
  - module: sop_common
    entity: Measurements
    usage: M
