# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Entity Labeling
table: 10.31-1
section: "10.31"
attributes:
  - keyword: EntityLabel
    type: 1
  - keyword: EntityName
    type: 3
  - keyword: EntityDescription
    type: 3
