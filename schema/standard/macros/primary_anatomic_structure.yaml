# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Primary Anatomic Structure
table: 10-8
attributes:
  - keyword: PrimaryAnatomicStructureSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: PrimaryAnatomicStructureModifierSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
