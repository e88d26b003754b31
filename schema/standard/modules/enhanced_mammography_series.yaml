# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced Mammography Series
table: C.8-76b
section: C.8.11.10
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - MG
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    attributes:
      - include: request_attributes
