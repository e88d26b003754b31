# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multiple Site General Anatomy Optional
table: 10-7b
attributes:
  - keyword: AnatomicRegionSequence
    type: 3
    items: 1-n
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - include: primary_anatomic_structure
