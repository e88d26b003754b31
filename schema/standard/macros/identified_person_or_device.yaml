# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Identified Person or Device
table: C.17-3b
section: C.17.2.4
attributes:
  - keyword: ObserverType
    type: 1
    enumerated:
      - PSN
      - DEV
  - keyword: PersonName
    type: 1C
    required_if: ObserverType == "PSN"
    sentence: 669c24592953
  - keyword: PersonIdentificationCodeSequence
    type: 2C
    required_if: ObserverType == "PSN"
    sentence: 669c24592953
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: OrganizationalRoleCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: StationName
    type: 2C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
  - keyword: DeviceUID
    type: 1C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
  - keyword: Manufacturer
    type: 1C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
  - keyword: ManufacturerModelName
    type: 1C
    required_if: ObserverType == "DEV"
    sentence: 47b8396a9075
  - keyword: StationAETitle
    type: 3
  - keyword: DeviceSerialNumber
    type: 3
  - keyword: SoftwareVersions
    type: 3
  - keyword: DateOfManufacture
    type: 3
  - keyword: DateOfInstallation
    type: 3
  - keyword: InstitutionName
    type: 2
  - keyword: InstitutionCodeSequence
    type: 2
    items: 0-1
    attributes:
      - include: code_sequence
  - keyword: InstitutionalDepartmentName
    type: 3
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    items: 1
    attributes:
      - include: code_sequence
