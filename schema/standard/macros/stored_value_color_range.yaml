# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stored Value Color Range
table: C.7.6.16.2.26-1
section: C.7.6.16.2.26
attributes:
  - keyword: StoredValueColorRangeSequence
    type: 1
    items: 1
    attributes:
      - keyword: MinimumStoredValueMapped
        type: 1
      - keyword: MaximumStoredValueMapped
        type: 1
