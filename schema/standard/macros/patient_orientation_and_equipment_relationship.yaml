# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation and Equipment Relationship
table: 10-15a
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 1
        attributes:
          - include: code_sequence
  - keyword: PatientEquipmentRelationshipCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
