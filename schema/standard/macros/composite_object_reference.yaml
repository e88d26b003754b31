# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Composite Object Reference
table: C.18.3-1
section: C.18.3
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1
    attributes:
      - include: sop_instance_reference
