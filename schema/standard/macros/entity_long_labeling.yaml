# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Entity Long Labeling
table: 10.32-1
section: "10.32"
attributes:
  - keyword: EntityLongLabel
    type: 1
  - keyword: EntityDescription
    type: 3
