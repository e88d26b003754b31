# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Identified Person or Device
table: C.17-3b
section: C.17.2.4
attributes:
  - keyword: ObserverType
    type: 1
    value_sets:
      - enumerated:
          - PSN
          - DEV
        origin: grammar
  - keyword: PersonName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11d574f382a4
  - keyword: PersonIdentificationCodeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: dc1f9152bf8c
    attributes:
      - include: code_sequence
  - keyword: OrganizationalRoleCodeSequence
    type: 3
    attributes:
      - include: code_sequence
  - keyword: StationName
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: e1f7e3785d49
  - keyword: DeviceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1b203bf12431
  - keyword: Manufacturer
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c2ad96b09f6e
  - keyword: ManufacturerModelName
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: db627dee4344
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
    attributes:
      - include: code_sequence
  - keyword: InstitutionalDepartmentName
    type: 3
  - keyword: InstitutionalDepartmentTypeCodeSequence
    type: 3
    attributes:
      - include: code_sequence
