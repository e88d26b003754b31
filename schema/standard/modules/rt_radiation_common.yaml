# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Common
table: C.36.13-1
section: C.36.13
attributes:
  - include: enhanced_content_identification
  - include: rt_radiation_common_base
  - keyword: TreatmentTimeLimit
    type: 3
