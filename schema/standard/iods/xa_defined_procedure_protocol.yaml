# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: XA Defined Procedure Protocol
table: A.82.5.3-1
section: A.82.5.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_79340cb5-b82e-41d8-9f1e-675cb954e02e
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_c2a9ab0f-39ba-4936-bbd6-2a27474010ff
  - module: protocol_context
    entity: Procedure Protocol
    usage: M
    paragraph: para_a2a1a4a5-87ea-4c7b-b68c-868ad0d9d408
  - module: clinical_trial_context
    entity: Procedure Protocol
    usage: U
    paragraph: para_e20e8055-350b-4741-8740-9acb63a1bfa5
  - module: patient_specification
    entity: Procedure Protocol
    usage: U
    paragraph: para_5737f99a-d6fc-4d98-86ee-9ed715bb1e4d
  - module: equipment_specification
    entity: Procedure Protocol
    usage: M
    paragraph: para_61cccd6c-2a33-41e4-9380-ad5531a07c61
  - module: instructions
    entity: Procedure Protocol
    usage: U
    paragraph: para_59e16cf0-2a7b-436e-b286-8fd0afee1bf6
  - module: patient_positioning
    entity: Procedure Protocol
    usage: U
    paragraph: para_62b59952-bfba-4cc5-a1b7-e700d91f4c84
  - module: general_defined_acquisition
    entity: Procedure Protocol
    usage: U
    paragraph: para_2c2093f9-e562-4c58-8e39-ca1c70438c22
  - module: general_defined_reconstruction
    entity: Procedure Protocol
    usage: U
    paragraph: para_739f8e44-e7df-4d12-a3f5-ef1b5883b211
  - module: defined_storage
    entity: Procedure Protocol
    usage: U
    paragraph: para_c49d4849-03d3-4433-9dfc-a794362a69a8
  - module: sop_common
    entity: Procedure Protocol
    usage: M
    paragraph: para_644d87a6-945c-4a72-a0d3-0c9fe68cf736
