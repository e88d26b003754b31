# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Code Sequence
table: 8.8-1
section: "8.8"
attributes:
  - include: basic_code_sequence
  - keyword: EquivalentCodeSequence
    type: 3
    items: 1-n
    attributes:
      - include: basic_code_sequence
      - include: enhanced_code_sequence
  - include: enhanced_code_sequence
