# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Set
table: A.86.1.4-1
section: A.86.1.4.3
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
  - module: enhanced_rt_series
    entity: Series
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_reference
    entity: RT Radiation Set
    usage: M
  - module: rt_radiation_set
    entity: RT Radiation Set
    usage: M
  - module: rt_dose_contribution
    entity: RT Radiation Set
    usage: C
    required_if: fact(dose_tracked)
    sentence: 14d7827de05f
  - module: sop_common
    entity: RT Radiation Set
    usage: M
  - module: common_instance_reference
    entity: RT Radiation Set
    usage: M
  - module: radiotherapy_common_instance
    entity: RT Radiation Set
    usage: M
