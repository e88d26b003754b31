# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Numeric Value
table: 10-26
section: "10.22"
attributes:
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    paragraph: para_73e2c54d-c0d3-442c-a005-cd08960ca9c5
    attributes:
      - include: code_sequence
        paragraph: para_bc505a8d-daeb-4431-be01-a393c4caef9b
  - keyword: NumericValue
    type: 1
    paragraph: para_bd6a8aab-f874-4a25-83bd-895f69326939
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    paragraph: para_e487efb9-7d29-415d-baf4-e2c384257eed
    attributes:
      - include: code_sequence
        paragraph: para_51e60e9a-9a0b-42fd-8c42-1c0611039887
