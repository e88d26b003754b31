# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Attribute Value Constraint
table: 10.25-1
section: "10.25"
attributes:
  - include: extended_selector_attribute
    paragraph: para_3b8c5a58-e09f-40ad-b917-ac9fa1835f7f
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
    paragraph: para_2caf5259-cf48-4013-93b4-f37e554dc69e
  - keyword: ConstraintViolationSignificance
    type: 3
    enumerated:
      - FAILURE
      - WARNING
      - INFORMATIVE
    paragraph: para_bc9062aa-cfc4-4c6f-8e65-eb7fb448c208
  - keyword: ConstraintViolationCondition
    type: 1C
    required_if: fact(violation_matters_sometimes)
    sentence: 9d18db8f1299
    origin: reading
    paragraph: para_00d04f1b-ebc1-4cfb-9513-e51dd8105414
  - keyword: ConstraintValueSequence
    type: 1C
    required_if: ConstraintType != "UNCONSTRAINED"
    sentence: 0efa358579ee
    checks:
      - require: not (ConstraintType in ("GREATER_OR_EQUAL", "LESS_OR_EQUAL", "GREATER_THAN", "LESS_THAN", "EQUAL", "MEMBER_OF_CID")) or count(this) == 1
        sentence: f8dcc7891f32
    paragraph: para_003cfc56-eb5d-4722-8a59-73f0153b716d
    attributes:
      - include: attribute_value
        paragraph: para_0c52e91d-92b8-44b5-8acc-e053b1c84e0f
  - keyword: RecommendedDefaultValueSequence
    type: 3
    items: 1
    paragraph: para_b04e69c6-41a6-41af-9809-c8b2b3f338f2
    attributes:
      - include: attribute_value
        paragraph: para_7a964b33-85ce-405c-8b6f-c31b9a02d80c
  - keyword: MeasurementUnitsCodeSequence
    type: 3
    items: 1
    paragraph: para_10b11053-b165-48a0-acb4-1f91e6757777
    attributes:
      - include: code_sequence
        paragraph: para_068b6d28-a10a-4004-a62e-1a740698fcfa
  - keyword: SpecificationSelectionGuidance
    type: 3
    paragraph: para_8755dbc5-e84d-45e0-9083-e56aedfb9e97
