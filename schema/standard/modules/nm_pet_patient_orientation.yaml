# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM/PET Patient Orientation
table: C.8-5
section: C.8.4.6
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 2
    attributes:
      - include: code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: 02da0a1a77d2
        attributes:
          - include: code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 2
    attributes:
      - include: code_sequence
