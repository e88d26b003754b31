# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping Series
table: C.25.1-1
section: C.25.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - RWV
