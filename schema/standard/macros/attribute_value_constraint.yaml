# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attribute Value Constraint
table: 10.25-1
section: "10.25"
attributes:
  - include: extended_selector_attribute
  - keyword: ConstraintType
    type: 1
    enumerated:
      - RANGE_INCL
      - RANGE_EXCL
      - GREATER_OR_EQUAL
      - LESS_OR_EQUAL
      - GREATER_THAN
      - LESS_THAN
      - EQUAL
      - MEMBER_OF
      - NOT_MEMBER_OF
      - MEMBER_OF_CID
      - UNCONSTRAINED
  - keyword: ConstraintViolationSignificance
    type: 3
    enumerated:
      - FAILURE
      - WARNING
      - INFORMATIVE
  - keyword: ConstraintViolationCondition
    type: 1C
    required_if: fact(violation_matters_sometimes)
    sentence: 9d18db8f1299
    origin: reading
  - keyword: ConstraintValueSequence
    type: 1C
    required_if: ConstraintType != "UNCONSTRAINED"
    sentence: 0efa358579ee
    checks:
      - require: not (ConstraintType in ("GREATER_OR_EQUAL", "LESS_OR_EQUAL", "GREATER_THAN", "LESS_THAN", "EQUAL", "MEMBER_OF_CID")) or count(this) == 1
        sentence: f8dcc7891f32
    attributes:
      - include: attribute_value
  - keyword: RecommendedDefaultValueSequence
    type: 3
    items: 1
    attributes:
      - include: attribute_value
  - keyword: MeasurementUnitsCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
  - keyword: SpecificationSelectionGuidance
    type: 3
