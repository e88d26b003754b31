# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Protocol Approval
table: A.82.3.1.3-1
section: A.82.3.1.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: enhanced_general_equipment
    entity: Equipment
    usage: M
  - module: sop_common
    entity: Approval
    usage: M
  - module: protocol_approval
    entity: Approval
    usage: M
