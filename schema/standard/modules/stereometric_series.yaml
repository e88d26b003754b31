# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stereometric Series
table: C.8.18.1-1
section: C.8.18.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - SMR
