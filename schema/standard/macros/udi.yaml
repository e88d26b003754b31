# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: UDI
table: 10.29-1
section: "10.29"
attributes:
  - keyword: UniqueDeviceIdentifier
    type: 1
  - keyword: DeviceDescription
    type: 3
