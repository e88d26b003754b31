# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Ion Plan
table: A.49-1
section: A.49.3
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
  - module: rt_series
    entity: Series
    usage: M
  - module: clinical_trial_series
    entity: Series
    usage: U
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: rt_general_plan
    entity: Plan
    usage: M
  - module: rt_prescription
    entity: Plan
    usage: U
  - module: rt_ion_tolerance_tables
    entity: Plan
    usage: U
  - module: rt_patient_setup
    entity: Plan
    usage: U
  - module: rt_fraction_scheme
    entity: Plan
    usage: U
  - module: rt_ion_beams
    entity: Plan
    usage: C
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: unknown
    sentence: e007bc49ef6c
    origin: reading
  - module: approval
    entity: Plan
    usage: U
  - module: general_reference
    entity: Plan
    usage: U
  - module: sop_common
    entity: Plan
    usage: M
  - module: common_instance_reference
    entity: Plan
    usage: U
