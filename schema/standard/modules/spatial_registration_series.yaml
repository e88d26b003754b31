# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial Registration Series
table: C.20.1-1
section: C.20.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - REG
