# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Device Identification
table: 10.36-1
section: "10.36"
attributes:
  - keyword: DeviceTypeCodeSequence
    type: 1
    items: 1
    paragraph: para_eef6ae15-4901-46be-b32e-b461f6c5cc6b
    attributes:
      - include: code_sequence
        paragraph: para_a0c2a3e6-2e6e-492f-921a-9329627cd383
  - keyword: DeviceLabel
    type: 1
    paragraph: para_1b0d5def-d358-44bd-9f4b-db8ccbff1bbc
  - keyword: LongDeviceDescription
    type: 3
    paragraph: para_39d1415c-6da1-4470-b143-a7ae6745d79d
  - keyword: DeviceSerialNumber
    type: 2
    paragraph: para_b57c52b8-0e34-4cb5-9bea-49f8f5f8a225
  - keyword: SoftwareVersions
    type: 2
    paragraph: para_4ca4f114-4850-48f7-b743-5fc93a59a53a
  - keyword: DateOfManufacture
    type: 3
    paragraph: para_a1cabee5-66c5-4d29-b7fc-c1111552f8af
  - keyword: DateOfInstallation
    type: 3
    paragraph: para_3c37fb40-a54a-4438-962e-48fdb2fdc7e2
  - keyword: UDISequence
    type: 3
    items: 1-n
    paragraph: para_d97620d6-c00f-4438-9b29-5aaaf116692c
    attributes:
      - include: udi
        paragraph: para_929a81dc-9847-4606-8e7f-091f75583739
  - keyword: ManufacturerDeviceIdentifier
    type: 2
    paragraph: para_c9831692-df2b-4c79-9c4b-82773ebb26ad
  - keyword: DeviceAlternateIdentifier
    type: 2
    paragraph: para_ac97bd01-07bc-4b39-8ef7-45d569db583c
  - keyword: DeviceAlternateIdentifierType
    type: 1C
    required_if: has_value(DeviceAlternateIdentifier)
    sentence: 1e92e20786e1
    defined:
      - BARCODE
      - RFID
    paragraph: para_3bba2002-1b8f-42f2-92cf-7e3773e8495e
  - keyword: DeviceAlternateIdentifierFormat
    type: 1C
    required_if: has_value(DeviceAlternateIdentifier)
    sentence: 1e92e20786e1
    paragraph: para_26fa9fa1-cfb1-4fbc-b044-a5d2ccc12903
