# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Plan
table: A.20.3-1
section: A.20.3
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
    usage: U
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: rt_general_plan
    entity: Plan
    usage: M
  - module: rt_prescription
    entity: Plan
    usage: U
  - module: rt_tolerance_tables
    entity: Plan
    usage: U
  - module: rt_patient_setup
    entity: Plan
    usage: U
  - module: rt_fraction_scheme
    entity: Plan
    usage: U
  - module: rt_beams
    entity: Plan
    usage: C
    required_if: any(x.NumberOfBeams > 0 for x in FractionGroupSequence)
    otherwise: allowed
    sentence: 87b71b8dd07c
    origin: reading
  - module: rt_brachy_application_setups
    entity: Plan
    usage: C
    required_if: any(x.NumberOfBrachyApplicationSetups > 0 for x in FractionGroupSequence)
    otherwise: allowed
    sentence: 18466787d30d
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
