# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Anatomy Mandatory
table: 10-5
attributes:
  - keyword: AnatomicRegionSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: AnatomicRegionModifierSequence
        type: 3
        items: 1-n
        attributes:
          - include: code_sequence
  - include: primary_anatomic_structure
