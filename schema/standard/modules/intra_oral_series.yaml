# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intra-Oral Series
table: C.8-75
section: C.8.11.8
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - IO
