# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Acuity Measurements
table: C.8.25.12-2
section: C.8.25.12
attributes:
  - keyword: DecimalVisualAcuity
    type: 1
  - keyword: VisualAcuityModifiers
    type: 3
