# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beams Treatment Record
table: A.29.3-1
section: A.29.3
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
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: rt_general_treatment_record
    entity: Treatment Record
    usage: M
  - module: rt_patient_setup
    entity: Treatment Record
    usage: U
  - module: rt_treatment_machine_record
    entity: Treatment Record
    usage: M
  - module: measured_dose_reference_record
    entity: Treatment Record
    usage: U
  - module: calculated_dose_reference_record
    entity: Treatment Record
    usage: U
  - module: rt_beams_session_record
    entity: Treatment Record
    usage: C
    required_if: absent(TreatmentRecordContentOrigin) or (present(TreatmentRecordContentOrigin) and TreatmentRecordContentOrigin in ("DEVICE", "SIMULATION"))
    sentence: 4af0fb8d4691
  - module: rt_beams_salvage_record
    entity: Treatment Record
    usage: C
    required_if: TreatmentRecordContentOrigin == "USER"
    sentence: 2792dd6db81a
  - module: rt_treatment_summary_record
    entity: Treatment Record
    usage: U
  - module: general_reference
    entity: Treatment Record
    usage: U
  - module: sop_common
    entity: Treatment Record
    usage: M
  - module: common_instance_reference
    entity: Treatment Record
    usage: U
