# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Performed Procedure Protocol
table: A.82.1.3-1
section: A.82.1.3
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
  - module: enhanced_series
    entity: Series
    usage: M
  - module: ct_protocol_series
    entity: Series
    usage: M
  - module: frame_of_reference
    entity: Frame of Reference
    usage: M
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: protocol_context
    entity: Procedure Protocol
    usage: M
  - module: patient_protocol_context
    entity: Procedure Protocol
    usage: U
  - module: instructions
    entity: Procedure Protocol
    usage: U
  - module: patient_positioning
    entity: Procedure Protocol
    usage: U
  - module: performed_ct_acquisition
    entity: Procedure Protocol
    usage: U
  - module: performed_ct_reconstruction
    entity: Procedure Protocol
    usage: U
  - module: performed_storage
    entity: Procedure Protocol
    usage: U
  - module: sop_common
    entity: Procedure Protocol
    usage: M
