# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Patient Orientation
table: C.7.6.30-1
section: C.7.6.30
attributes:
  - include: patient_orientation_and_equipment_relationship
