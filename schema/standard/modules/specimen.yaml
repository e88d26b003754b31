# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen
table: C.7.6.22-1
section: C.7.6.22
attributes:
  - include: specimen_macro
