# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Item with Modifiers
table: 10.2.1-1
section: 10.2.1
attributes:
  - include: content_item
  - keyword: ContentItemModifierSequence
    type: 3
    items: 1-n
    attributes:
      - include: content_item
