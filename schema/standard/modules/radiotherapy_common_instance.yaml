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
    attributes:
      - include: identified_person_or_device
  - keyword: InstanceLevelReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 252112e33e2c
    attributes:
      - include: sop_instance_reference
