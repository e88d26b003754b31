# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced General Equipment
table: C.7-8b
section: C.7.5.2
attributes:
  - keyword: Manufacturer
    type: 1
  - keyword: ManufacturerModelName
    type: 1
  - keyword: DeviceSerialNumber
    type: 1
  - keyword: SoftwareVersions
    type: 1
