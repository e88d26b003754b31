# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Series
table: C.7-5c
section: C.7.3.3
attributes:
  - keyword: SeriesNumber
    type: 1
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
