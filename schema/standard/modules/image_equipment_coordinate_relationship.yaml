# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image - Equipment Coordinate Relationship
table: C.7.6.21-1
section: C.7.6.21
attributes:
  - keyword: ImageToEquipmentMappingMatrix
    type: 1
    paragraph: para_84ae2708-785f-4e20-a9ad-aca76bf298a9
  - keyword: EquipmentCoordinateSystemIdentification
    type: 1
    defined:
      - ISOCENTER
    paragraph: para_3c625094-6b4b-4546-b491-70577f0a16be
