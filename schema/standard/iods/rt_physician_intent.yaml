# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Physician Intent
table: A.86.1.2-1
section: A.86.1.2.3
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
  - module: general_reference
    entity: RT Physician Intent
    usage: M
  - module: rt_physician_intent
    entity: RT Physician Intent
    usage: M
  - module: rt_enhanced_prescription
    entity: RT Physician Intent
    usage: U
  - module: rt_treatment_phase_intent
    entity: RT Physician Intent
    usage: C
    required_if: RTTreatmentPhaseIntentPresenceFlag == "YES"
    sentence: 6ff782489afc
  - module: sop_common
    entity: RT Physician Intent
    usage: M
  - module: common_instance_reference
    entity: RT Physician Intent
    usage: M
  - module: radiotherapy_common_instance
    entity: RT Physician Intent
    usage: M
