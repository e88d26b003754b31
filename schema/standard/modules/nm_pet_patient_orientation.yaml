# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM/PET Patient Orientation
table: C.8-5
section: C.8.4.6
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 2C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 0-1
        attributes:
          - include: code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
