# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Grid Description
table: C.8-36b
section: C.8
attributes:
  - keyword: GridAbsorbingMaterial
    type: 3
  - keyword: GridSpacingMaterial
    type: 3
  - keyword: GridThickness
    type: 3
  - keyword: GridPitch
    type: 3
  - keyword: GridAspectRatio
    type: 3
  - keyword: GridPeriod
    type: 3
  - keyword: GridFocalDistance
    type: 3
  - keyword: GridID
    type: 3
