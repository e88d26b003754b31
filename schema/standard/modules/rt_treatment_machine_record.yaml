# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Treatment Machine Record
table: C.8-54
section: C.8.8.18
attributes:
  - keyword: TreatmentMachineSequence
    type: 1
    items: 1
    attributes:
      - keyword: TreatmentMachineName
        type: 2
      - keyword: Manufacturer
        type: 2
      - keyword: InstitutionName
        type: 2
      - keyword: InstitutionAddress
        type: 3
      - keyword: InstitutionalDepartmentName
        type: 3
      - keyword: InstitutionalDepartmentTypeCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ManufacturerModelName
        type: 2
      - keyword: DeviceSerialNumber
        type: 2
      - keyword: DateOfManufacture
        type: 3
      - keyword: DateOfInstallation
        type: 3
      - keyword: TableTopPositionAlignmentUID
        type: 3
