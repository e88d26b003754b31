# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculated Toric Power
table: C.8.25.16-7
section: C.8.25.16.7
attributes:
  - keyword: SpherePower
    type: 3
  - keyword: CylinderPower
    type: 1
  - keyword: CylinderAxis
    type: 1
