# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Code
table: C.18.2-1
section: C.18.2
attributes:
  - keyword: ConceptCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
