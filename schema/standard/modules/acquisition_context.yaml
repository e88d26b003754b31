# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Acquisition Context
table: C.7.6.14-1
section: C.7.6.14
attributes:
  - keyword: AcquisitionContextSequence
    type: 2
    items: 0-n
    attributes:
      - include: content_item_with_modifiers
  - keyword: AcquisitionContextDescription
    type: 3
