# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Primary Anatomic Structure
table: 10-8
attributes:
  - keyword: PrimaryAnatomicStructureSequence
    type: 3
    attributes:
      - include: code_sequence
      - keyword: PrimaryAnatomicStructureModifierSequence
        type: 3
        attributes:
          - include: code_sequence
