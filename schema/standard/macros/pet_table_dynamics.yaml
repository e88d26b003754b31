# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Table Dynamics
table: C.8.22-18
section: C.8.22.5.7
attributes:
  - keyword: PETTableDynamicsSequence
    type: 1
    items: 1
    attributes:
      - keyword: TableSpeed
        type: 1
