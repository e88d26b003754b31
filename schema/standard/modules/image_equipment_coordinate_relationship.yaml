# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image - Equipment Coordinate Relationship
table: C.7.6.21-1
section: C.7.6.21
attributes:
  - keyword: ImageToEquipmentMappingMatrix
    type: 1
  - keyword: EquipmentCoordinateSystemIdentification
    type: 1
    defined:
      - ISOCENTER
