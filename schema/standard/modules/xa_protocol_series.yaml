# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA Protocol Series
table: C.34.16-1
section: C.34.16
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - XAPROTOCOL
