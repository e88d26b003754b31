# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Length Quality Metric
table: C.8.25.14-6
section: C.8.25.14.5
attributes:
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    paragraph: para_e236f9af-80e9-49f1-83f3-5a01491fa31a
    attributes:
      - include: code_sequence
        paragraph: para_a660d87f-a578-4503-ba6a-7e5c0191e354
  - keyword: NumericValue
    type: 1
    paragraph: para_22f60f49-2859-4a97-9f85-65d21ae35dfc
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    paragraph: para_b471c0c9-e23c-48b3-9315-1776c36453e2
    attributes:
      - include: code_sequence
        paragraph: para_7cb0280c-fb97-426e-bf41-d633ca682b1b
