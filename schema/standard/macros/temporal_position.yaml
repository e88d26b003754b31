# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Temporal Position
table: C.7.6.16.2.23-1
section: C.7.6.16.2.23
attributes:
  - keyword: TemporalPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: TemporalPositionTimeOffset
        type: 1
