# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encrypted Attributes Data Set
table: C.12-7
section: C.12.1.1.4.2
attributes:
  - keyword: ModifiedAttributesSequence
    type: 1
    items: 1
    attributes:
      - wildcard: any
