# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Graphic Group
table: C.10-12
section: C.10.11
attributes:
  - keyword: GraphicGroupSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: GraphicGroupID
        type: 1
      - keyword: GraphicGroupLabel
        type: 1
      - keyword: GraphicGroupDescription
        type: 3
