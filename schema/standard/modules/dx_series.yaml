# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Series
table: C.8-68
section: C.8.11.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - DX
      - PX
      - IO
      - MG
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: PresentationIntentType
    type: 1
    enumerated:
      - FOR PRESENTATION
      - FOR PROCESSING
