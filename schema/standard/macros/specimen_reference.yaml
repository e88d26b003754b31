# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Reference
table: C.8.12.6.3-1
section: C.8.12.6.3
attributes:
  - keyword: SpecimenReferenceSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: SpecimenUID
        type: 1
