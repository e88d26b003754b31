# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Protocol Context
table: C.34.3-1
section: C.34.3
attributes:
  - keyword: ReferencedPerformedProtocolSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
