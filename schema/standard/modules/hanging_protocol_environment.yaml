# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hanging Protocol Environment
table: C.23.2-1
section: C.23.2
attributes:
  - keyword: NumberOfScreens
    type: 2
  - keyword: NominalScreenDefinitionSequence
    type: 2
    items: 0-n
    attributes:
      - include: screen_specifications
