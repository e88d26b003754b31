# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Modality LUT
table: C.11-1
section: C.11.1
attributes:
  - include: modality_lut_macro
