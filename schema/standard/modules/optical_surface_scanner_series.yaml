# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Optical Surface Scanner Series
table: C.8.29-1
section: C.8.29.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OSS
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedSurfaceDataSequence
    type: 2
    items: 0-n
    attributes:
      - include: sop_instance_reference
