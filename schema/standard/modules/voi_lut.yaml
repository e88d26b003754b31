# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VOI LUT
table: C.11-2
section: C.11.2
attributes:
  - include: voi_lut_macro
