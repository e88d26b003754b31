# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation
table: C.7.6.20-1
section: C.7.6.20
attributes:
  - include: patient_orientation_macro
