# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Protocol Series
table: C.34.1-1
section: C.34.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - CTPROTOCOL
