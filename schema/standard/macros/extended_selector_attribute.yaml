# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Extended Selector Attribute
table: 10-20a
attributes:
  - keyword: SelectorAttributeName
    type: 1
  - keyword: SelectorAttributeKeyword
    type: 3
  - keyword: SelectorAttributeVR
    type: 1
  - include: selector_attribute
