# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Common Instance
table: C.36.4-1
section: C.36.4
attributes:
  - keyword: InstanceCreationDate
    type: 1
  - keyword: InstanceCreationTime
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: AuthorIdentificationSequence
    type: 2
    items: 0-n
    attributes:
      - include: identified_person_or_device
  - keyword: InstanceLevelReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_requested) and absent(ReferencedPerformedProcedureStepSequence)
    sentence: d8068f054548
    items: 1-n
    attributes:
      - include: sop_instance_reference
