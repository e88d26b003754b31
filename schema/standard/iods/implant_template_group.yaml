# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Template Group
table: A.63-1
section: A.63.3
modules:
  - module: implant_template_group
    entity: Implant Template Group
    usage: M
  - module: sop_common
    entity: Implant Template Group
    usage: M
