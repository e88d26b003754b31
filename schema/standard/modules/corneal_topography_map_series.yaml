# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Corneal Topography Map Series
table: C.8.30.1-1
section: C.8.30.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPM
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_supported)
    sentence: 527fd2ac6bb1
    items: 1
    attributes:
      - include: sop_instance_reference
  - keyword: BodyPartExamined
    type: 1
    enumerated:
      - EYE
