# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Inventory
table: A.88.3-1
section: A.88.3.3
modules:
  - module: general_equipment
    entity: Equipment
    usage: M
  - module: inventory
    entity: Inventory
    usage: M
  - module: sop_common
    entity: Inventory
    usage: M
