# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Orientation and Equipment Relationship
table: 10-15a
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
  - keyword: PatientEquipmentRelationshipCodeSequence
    type: 1
    attributes:
      - include: code_sequence
