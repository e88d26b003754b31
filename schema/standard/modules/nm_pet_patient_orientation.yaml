# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM/PET Patient Orientation
table: C.8-5
section: C.8.4.6
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 2
    items: 0-1
    paragraph: para_2b331e8f-018a-402c-896b-2f3bd54a3d1f
    attributes:
      - include: code_sequence
        paragraph: para_1729f075-5c94-4632-a793-55c8fad0fc67
      - keyword: CodeMeaning
        type: 3
        overrides:
          - code_sequence
      - keyword: PatientOrientationModifierCodeSequence
        type: 2C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 0-1
        paragraph: para_d2aad74b-2de2-494f-b9cd-6baa4a217d72
        attributes:
          - include: code_sequence
            paragraph: para_9f9f9214-775d-4b69-85b1-7b1686f1ced3
          - keyword: CodeMeaning
            type: 3
            overrides:
              - code_sequence
  - keyword: PatientGantryRelationshipCodeSequence
    type: 2
    items: 0-1
    paragraph: para_88232ee7-a8dc-486c-b326-ac7a04c06481
    attributes:
      - include: code_sequence
        paragraph: para_6f4d294c-3981-496a-a289-012cac10a779
      - keyword: CodeMeaning
        type: 3
        overrides:
          - code_sequence
