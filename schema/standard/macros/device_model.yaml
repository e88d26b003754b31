# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Model
table: 10.35-1
section: "10.35"
attributes:
  - keyword: Manufacturer
    type: 2
  - keyword: ManufacturerModelName
    type: 2
  - keyword: ManufacturerModelVersion
    type: 2
