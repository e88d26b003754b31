# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA Defined Procedure Protocol
table: A.82.5.3-1
section: A.82.5.3.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: protocol_context
    entity: Procedure Protocol
    usage: M
  - module: clinical_trial_context
    entity: Procedure Protocol
    usage: U
  - module: patient_specification
    entity: Procedure Protocol
    usage: U
  - module: equipment_specification
    entity: Procedure Protocol
    usage: M
  - module: instructions
    entity: Procedure Protocol
    usage: U
  - module: patient_positioning
    entity: Procedure Protocol
    usage: U
  - module: general_defined_acquisition
    entity: Procedure Protocol
    usage: U
  - module: general_defined_reconstruction
    entity: Procedure Protocol
    usage: U
  - module: defined_storage
    entity: Procedure Protocol
    usage: U
  - module: sop_common
    entity: Procedure Protocol
    usage: M
