# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Assembly Template
table: A.62-1
section: A.62.3
modules:
  - module: implant_assembly_template
    entity: Implant Assembly
    usage: M
  - module: sop_common
    entity: Implant Assembly
    usage: M
