# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Series
table: C.8-73
section: C.8.11.6
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - MG
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    attributes:
      - include: request_attributes
