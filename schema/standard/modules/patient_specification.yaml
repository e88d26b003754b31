# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Specification
table: C.34.5-1
section: C.34.5
attributes:
  - keyword: PatientSpecificationSequence
    type: 1
    items: 1-n
    attributes:
      - include: attribute_value_constraint
