# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Table Summary Statistics
table: C.8.33-3
section: C.8.33.3
attributes:
  - keyword: ConceptNameCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: ModifierCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: MeasurementUnitsCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: FloatingPointValue
    type: 1
    checks:
      - require: count(this) == 1
        sentence: 8c8e069df2d3
