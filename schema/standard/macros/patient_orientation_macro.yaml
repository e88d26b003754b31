# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation
table: 10-15
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 1
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 069a9c8a7950
        attributes:
          - include: code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 3
    attributes:
      - include: code_sequence
