# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Map Series
table: C.8.28.1-1
section: C.8.28.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPM
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
