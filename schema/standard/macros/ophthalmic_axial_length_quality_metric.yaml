# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Length Quality Metric
table: C.8.25.14-6
section: C.8.25.14.5
attributes:
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: NumericValue
    type: 1
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
