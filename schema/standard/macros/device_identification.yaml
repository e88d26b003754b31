# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Device Identification
table: 10.36-1
section: "10.36"
attributes:
  - keyword: DeviceTypeCodeSequence
    type: 1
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
    attributes:
      - include: udi
  - keyword: ManufacturerDeviceIdentifier
    type: 2
  - keyword: DeviceAlternateIdentifier
    type: 2
  - keyword: DeviceAlternateIdentifierType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9f3fca42af8f
    value_sets:
      - defined:
          - BARCODE
          - RFID
        origin: grammar
  - keyword: DeviceAlternateIdentifierFormat
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7cd99c3c3169
