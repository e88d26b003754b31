# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Defined Procedure Protocol
table: A.82.2.3-1
section: A.82.2.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
    paragraph: para_827a4cb8-2d60-43ed-b694-f707dd8d3d87
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
    paragraph: para_0693da37-13c4-4cae-bba0-fa5ea2bdf917
  - module: protocol_context
    entity: Procedure Protocol
    usage: M
    paragraph: para_bb6854ad-201e-43dc-b865-30208e0182c4
  - module: clinical_trial_context
    entity: Procedure Protocol
    usage: U
    paragraph: para_95506181-c8eb-4919-9b60-d2c0dec779cc
  - module: patient_specification
    entity: Procedure Protocol
    usage: U
    paragraph: para_95d81f64-35f4-439f-be16-05c1c65c2b10
  - module: equipment_specification
    entity: Procedure Protocol
    usage: M
    paragraph: para_46235aba-871d-4e60-a2a2-11121f25a837
  - module: instructions
    entity: Procedure Protocol
    usage: U
    paragraph: para_95f90f99-3a38-4138-bf2b-5963e72236eb
  - module: patient_positioning
    entity: Procedure Protocol
    usage: U
    paragraph: para_92d686d7-10dd-4e63-a6bc-dceee6494355
  - module: general_defined_acquisition
    entity: Procedure Protocol
    usage: U
    paragraph: para_3044a21d-cde9-42d0-a09b-4464c7e3285a
  - module: general_defined_reconstruction
    entity: Procedure Protocol
    usage: U
    paragraph: para_b4d676c9-a80c-4d73-b4b2-9bb921152940
  - module: defined_storage
    entity: Procedure Protocol
    usage: U
    paragraph: para_66c89838-1d05-4c35-a60f-dbe2631529fc
  - module: sop_common
    entity: Procedure Protocol
    usage: M
    paragraph: para_2cde6815-a22c-4b4e-9dbf-d955f486a828
