# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Inventory Reference
table: C.38.2-3
section: C.38.2.3
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1
  - keyword: ReferencedSOPInstanceUID
    type: 1
  - keyword: InventoryAccessEndPointsSequence
    type: 3
    items: 1
    attributes:
      - include: access_end_points
  - include: stored_file_access
  - keyword: IncorporatedInventoryInstanceSequence
    type: 1C
    required_if: unknown
    sentence: 23a737e99155
    origin: reading
    items: 1-n
    attributes:
      - include: inventory_reference
