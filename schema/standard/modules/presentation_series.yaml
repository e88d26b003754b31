# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation Series
table: C.11.9-1
section: C.11.9
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - PR
