# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Table Summary Statistics
table: C.8.33-3
section: C.8.33.3
attributes:
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    paragraph: para_bb1f4e07-2728-4210-9b01-174733136588
    attributes:
      - include: code_sequence
        paragraph: para_4ff55122-48c0-4229-bb8e-4d9acb8b93c4
  - keyword: ModifierCodeSequence
    type: 1
    items: 1
    paragraph: para_bc8a7a19-07fc-4deb-a60d-4c8bdc030f1c
    attributes:
      - include: code_sequence
        paragraph: para_5cfb86d8-0c38-4c7b-a2b1-3303712ba851
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    paragraph: para_a83b849c-9849-4bbc-bbe6-a2d12ad094cf
    attributes:
      - include: code_sequence
        paragraph: para_e4b5597f-270d-4f21-8dc0-2a938e599cd6
  - keyword: FloatingPointValue
    type: 1
    checks:
      - require: count(this) == 1
        sentence: 8c8e069df2d3
    paragraph: para_94ec411a-a138-46f3-9977-5ab47ee7c114
