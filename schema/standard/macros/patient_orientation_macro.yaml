# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Orientation
table: 10-15
section: "10.12"
attributes:
  - keyword: PatientOrientationCodeSequence
    type: 1
    items: 1
    paragraph: para_20dae01d-8db6-49bf-9be2-c842308f7c12
    attributes:
      - include: code_sequence
        paragraph: para_7c240bb2-7a4b-421d-8dab-5f6fbd7076d4
      - keyword: PatientOrientationModifierCodeSequence
        type: 1C
        required_if: fact(orientation_needs_modifier)
        sentence: 33c84eb15b8d
        items: 1
        paragraph: para_8d9ee5df-ea88-4d6e-9384-bb4a17f143c9
        attributes:
          - include: code_sequence
            paragraph: para_5382d2ec-019f-4416-a076-200057435ac4
  - keyword: PatientGantryRelationshipCodeSequence
    type: 3
    items: 1
    paragraph: para_9da53829-3bc1-4784-8452-8edeea35895f
    attributes:
      - include: code_sequence
        paragraph: para_9a6726e5-8a6e-4ac6-bbf4-a4339ed8b2de
