# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Identification
table: 10.36-1
section: "10.36"
attributes:
  - keyword: DeviceTypeCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: DeviceLabel
    type: 1
  - keyword: LongDeviceDescription
    type: 3
  - keyword: DeviceSerialNumber
    type: 2
  - keyword: SoftwareVersions
    type: 2
  - keyword: DateOfManufacture
    type: 3
  - keyword: DateOfInstallation
    type: 3
  - keyword: UDISequence
    type: 3
    items: 1-n
    attributes:
      - include: udi
  - keyword: ManufacturerDeviceIdentifier
    type: 2
  - keyword: DeviceAlternateIdentifier
    type: 2
  - keyword: DeviceAlternateIdentifierType
    type: 1C
    required_if: has_value(DeviceAlternateIdentifier)
    sentence: 1e92e20786e1
    defined:
      - BARCODE
      - RFID
  - keyword: DeviceAlternateIdentifierFormat
    type: 1C
    required_if: has_value(DeviceAlternateIdentifier)
    sentence: 1e92e20786e1
